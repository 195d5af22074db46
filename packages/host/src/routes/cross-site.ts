import { bearerOf } from './credentials';
import { Refusal } from './responses';

/** Only hosts are compared: behind a proxy that ends TLS, the schemes differ. */
function isOwnOrigin(origin: string, { url, headers }: Request): boolean {
  if (!URL.canParse(origin)) return false;
  const forwarded = headers.get('x-forwarded-host')?.split(',')[0]?.trim();
  return [new URL(url).host, headers.get('host'), forwarded].includes(new URL(origin).host);
}

function problemWith(request: Request): string | undefined {
  const { headers, method } = request;
  const [site, origin] = [headers.get('sec-fetch-site'), headers.get('origin')];
  if (site !== null) return site === 'same-origin' ? undefined : 'The request did not come from the dashboard.';
  if (origin !== null) {
    if (isOwnOrigin(origin, request)) return undefined;
    return "The request's Origin is not this host. A proxy must pass on Host or X-Forwarded-Host.";
  }
  // Over plain HTTP, a browser's GET has neither header. A browser never adds a bearer token by itself.
  if (bearerOf(request) !== undefined) return undefined;
  const browser = headers.has('cookie') || (method === 'GET' && /^Mozilla\//.test(headers.get('user-agent') ?? ''));
  return browser ? 'The request does not say where it came from. Send a bearer token, or POST with Origin.' : undefined;
}

/** Throws if another site may have made a browser send this, along with the credentials that the browser holds. */
export function refuseCrossSite(request: Request): void {
  const problem = problemWith(request);
  if (problem) throw new Refusal(403, 'CROSS_SITE', problem);
}
