import { KaalError, type KaalErrorCode, type Logger } from '@kaal/core';

type HttpErrorCode = KaalErrorCode | 'UNAUTHORIZED' | 'CROSS_SITE' | 'READ_ONLY' | 'INVALID_JSON' | 'INTERNAL';
type HeaderValues = Readonly<Record<string, string>>;

/** A request that is turned down, with the status and the stable code to say so. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: HttpErrorCode;
  readonly headers: HeaderValues;

  constructor(status: number, code: HttpErrorCode, message: string, headers: HeaderValues = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.headers = headers;
  }
}

export const LOCKED_DOWN = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
export const CHALLENGE: HeaderValues = { 'www-authenticate': 'Bearer realm="kaal"' };

const ALWAYS: HeaderValues = {
  'cache-control': 'no-store',
  'content-security-policy': LOCKED_DOWN,
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

const STATUSES: Partial<Record<KaalErrorCode, number>> = {
  INVALID_OPTION: 400,
  INVALID_CRON: 400,
  INVALID_DURATION: 400,
  INVALID_TIME_ZONE: 400,
  INVALID_PAYLOAD: 400,
  LIMIT_EXCEEDED: 400,
  NOT_FOUND: 404,
  CONFLICT: 409,
  UNSUPPORTED: 501,
  BACKEND_UNAVAILABLE: 503,
  MIGRATION_REQUIRED: 503,
  FORMAT_TOO_NEW: 503,
};

export function respond(body: string, type: string, status = 200, headers: HeaderValues = {}): Response {
  return new Response(body, { status, headers: { ...ALWAYS, 'content-type': `${type}; charset=utf-8`, ...headers } });
}

export function json(value: unknown, status = 200, headers: HeaderValues = {}): Response {
  return respond(JSON.stringify(value), 'application/json', status, headers);
}

/** An error that is not Kaal's own may hold anything, so it goes to the log and not to the client. */
export function failure(error: unknown, logger: Logger): Response {
  if (error instanceof Refusal) {
    return json({ error: { code: error.code, message: error.message } }, error.status, error.headers);
  }
  const status = (error instanceof KaalError && STATUSES[error.code]) || 500;
  if (status === 500) logger.error({ err: error }, "A request to Kaal's routes failed.");
  const { code, message } =
    error instanceof KaalError ? error : { code: 'INTERNAL', message: "The request failed. See the server's log." };
  return json({ error: { code, message } }, status);
}
