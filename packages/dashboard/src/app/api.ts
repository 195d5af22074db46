/** A value after a trip through JSON. */
export type Json<T> = T extends Date ? string : T extends object ? { [K in keyof T]: Json<T[K]> } : T;
export type Params = Readonly<Record<string, string | number | boolean | null | undefined>>;

export class ApiError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

const PATIENCE = 30_000;
/** The audit log tells the dashboard from other users of the API by the second. */
const HEADERS = { 'content-type': 'application/json', 'x-kaal-client': 'dashboard' };

/** Empty values are left out. */
export function withQuery(path: string, params: Params = {}): string {
  const given = Object.entries(params).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** A GET or, with a body, a POST, below the page's own address. It rejects only with an ApiError. */
export async function request<T>(path: string, body?: object): Promise<Json<T>> {
  const post = body && { method: 'POST', headers: HEADERS, body: JSON.stringify(body) };
  const url = `${location.origin}${location.pathname.replace(/\/+$/, '')}/${path}`;
  const response = await fetch(url, { ...post, signal: body ? null : AbortSignal.timeout(PATIENCE) }).catch(() => {
    throw new ApiError('UNREACHABLE', 'The server did not answer.');
  });
  const answer = await response.json().catch(() => undefined);
  if (response.ok && answer !== undefined) return answer;
  const message = answer?.error?.message ?? `The server gave an answer that is not Kaal's (${response.status}).`;
  throw new ApiError(answer?.error?.code ?? 'UNREACHABLE', message);
}
