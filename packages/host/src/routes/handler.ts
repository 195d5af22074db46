import type { Duration, Kaal } from '@kaal/core';
import { internalsOf, show } from '@kaal/core/internal';
import { credentialOf, sameSecret, sessionCookie } from './credentials';
import { refuseCrossSite } from './cross-site';
import { readFields, requiredText } from './input';
import { recorderOf } from './metrics/recorder';
import { type RoutesOptions, readRoutesOptions, tokenWarning } from './options';
import { page } from './page';
import { CHALLENGE, failure, json, Refusal, respond } from './responses';
import { routesAt } from './table';

const unauthorised = (message: string): Refusal => new Refusal(401, 'UNAUTHORIZED', message, CHALLENGE);

function pathBelow(base: string, { pathname }: URL): string {
  const mount = base.replace(/\/+$/, '');
  if (!`${pathname}/`.startsWith(`${mount}/`)) throw new Refusal(404, 'NOT_FOUND', 'There is no such route.');
  return pathname.slice(mount.length + 1).replace(/\/$/, '');
}

/** Other parameters are let be: a platform's cron may add its own. */
function tickOptions({ searchParams }: URL): { timeout: Duration } | undefined {
  const timeout = searchParams.get('timeout');
  return timeout === null ? undefined : { timeout: timeout as Duration };
}

/** Anyone may ask, so requests that arrive together share one question to the backend. */
function healthCheck(kaal: Kaal): () => Promise<Response> {
  let asking: Promise<unknown> | undefined;
  return () => {
    asking ??= internalsOf(kaal)
      .now(true)
      .finally(() => {
        asking = undefined;
      });
    return asking.then(
      () => json({ status: 'ok' }),
      () => json({ status: 'unavailable' }, 503),
    );
  };
}

/**
 * Serves `health`, `tick`, `metrics`, the API and the dashboard. It throws unless given a real token or `authorize`;
 * the handler itself never rejects. Pass `basePath` where the full mount path differs from `routes.path`.
 *
 * @example
 * const handle = createHandler(kaal, { token: process.env.KAAL_TOKEN });
 * const response = await handle(new Request('https://example.com/kaal/health'));
 */
export function createHandler(
  kaal: Kaal,
  routes: RoutesOptions,
): (request: Request, context?: { basePath?: string }) => Promise<Response> {
  const settings = readRoutesOptions(routes);
  const { token, readOnly, edit } = settings;
  const internals = internalsOf(kaal);
  const recorder = recorderOf(kaal);
  const health = healthCheck(kaal);
  const warning = tokenWarning(settings);
  if (warning) internals.settings.logger.warn({}, warning);

  async function signIn(request: Request): Promise<Response> {
    const given = requiredText(await readFields(request), 'token').trim();
    if (token === undefined || !sameSecret(given, token)) throw unauthorised('That is not the token.');
    return json({ signedIn: true }, 200, { 'set-cookie': sessionCookie(request, token) });
  }

  async function serve(request: Request, base: string): Promise<Response> {
    const url = new URL(request.url);
    const path = pathBelow(base, url);
    const { routes: here, id } = routesAt(path);
    // A HEAD is a GET without the body, unless that would change something.
    const route = here.find(({ method, change }) =>
      request.method === 'HEAD' ? method === 'GET' && !change : method === request.method,
    );
    const open = here.some((candidate) => candidate.open);
    const credential = open ? undefined : await credentialOf(request, settings);
    if (!open && !credential) {
      if (token === undefined) throw unauthorised('You are not authorised. Sign in to the app first.');
      if (route?.name === 'GET ') return page('signIn');
      throw unauthorised('Send the token as Authorization: Bearer, or sign in.');
    }
    if (here.length === 0) throw new Refusal(404, 'NOT_FOUND', `There is no route ${show(path)}.`);
    if (!route) {
      const allow = here.map(({ method }) => method).join(', ');
      throw new Refusal(405, 'UNSUPPORTED', `This route takes ${allow}.`, { allow });
    }
    if ((route.change || route.method === 'POST') && credential?.kind !== 'token') refuseCrossSite(request);
    if (route.change && readOnly) throw new Refusal(403, 'READ_ONLY', 'These routes are read-only.');
    if (route.edit && !edit) throw new Refusal(404, 'NOT_FOUND', 'Schedules cannot be edited here. Set routes.edit.');

    switch (route.name) {
      case 'GET health':
        return health();
      case 'POST sign-in':
        return signIn(request);
      case 'POST sign-out':
        return json({ signedIn: false }, 200, { 'set-cookie': sessionCookie(request, undefined) });
      case 'GET ':
        return page('dashboard');
      case 'GET tick':
      case 'POST tick':
        return json(await kaal.tick(tickOptions(url)));
      case 'GET metrics': {
        const { scrape } = await import('./metrics/scrape');
        return respond(await scrape(kaal, recorder), 'text/plain; version=0.0.4');
      }
      default: {
        const { callApi } = await import('./api/endpoints');
        const via = request.headers.get('x-kaal-client') === 'dashboard' ? 'dashboard' : 'api';
        const [by, session] = [{ actor: credential?.actor ?? '', via } as const, credential?.kind === 'session'];
        return json(await callApi(route.name, request, { kaal, id, readOnly, edit, session, by }));
      }
    }
  }

  return async (request, context) => {
    const response = await serve(request, context?.basePath ?? settings.path).catch((error: unknown) =>
      failure(error, internals.settings.logger),
    );
    return request.method === 'HEAD' ? new Response(null, response) : response;
  };
}
