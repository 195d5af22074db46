import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { isRecord } from '@kaal/core/internal';
import type { RouteSettings } from './options';

const COOKIE = 'kaal_session';
const SESSION_SECONDS = 12 * 60 * 60;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Compares digests, so that the time taken tells nothing of the secret, not even its length. */
export function sameSecret(given: string, secret: string): boolean {
  return timingSafeEqual(digest(given), digest(secret));
}

export function bearerOf(request: Request): string | undefined {
  return /^Bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
}

/** A signed expiry. Every node with the token accepts it, and changing the token ends it. */
function session(token: string, expires: number): string {
  return `${expires}.${createHmac('sha256', token).update(`kaal session until ${expires}`).digest('base64url')}`;
}

function hasSession(request: Request, token: string): boolean {
  return (request.headers.get('cookie') ?? '').split(/[;,]\s*/).some((cookie) => {
    if (!cookie.startsWith(`${COOKIE}=`)) return false;
    const value = cookie.slice(COOKIE.length + 1);
    const expires = Number.parseInt(value, 10);
    return expires * 1000 > Date.now() && sameSecret(value, session(token, expires));
  });
}

/** Behind a proxy that ends TLS, the URL says http while the browser's Origin and the proxy's header say https. */
function overTls({ url, headers }: Request): boolean {
  return [url, headers.get('origin'), headers.get('x-forwarded-proto')].some((value) => /^https/i.test(value ?? ''));
}

/**
 * The `Set-Cookie` that starts a session or, with no token, ends it. It names no Path: the browser then scopes it to
 * the mount path as the browser sees it, which is right even where a proxy strips a prefix.
 */
export function sessionCookie(request: Request, token: string | undefined): string {
  const value = token ? session(token, Math.floor(Date.now() / 1000) + SESSION_SECONDS) : '';
  const secure = overTls(request) ? '; Secure' : '';
  return `${COOKIE}=${value}; Max-Age=${token ? SESSION_SECONDS : 0}; HttpOnly; SameSite=Lax${secure}`;
}

export interface Credential {
  readonly kind: 'token' | 'session' | 'authorize';
  /** Who it is, for the audit log. */
  readonly actor: string;
}

/** A record that `authorize` returns by mistake, such as a user or a refusal, has other fields and lets no one in. */
function actorOf(verdict: unknown): string | undefined {
  if (verdict === true) return 'authorized';
  const named = isRecord(verdict) && Object.keys(verdict).length === 1 && verdict.actor;
  return (typeof named === 'string' && named.trim()) || undefined;
}

/** What lets the request in, if anything does. */
export async function credentialOf(request: Request, settings: RouteSettings): Promise<Credential | undefined> {
  const { token, authorize } = settings;
  if (token !== undefined && sameSecret(bearerOf(request) ?? '', token)) return { kind: 'token', actor: 'token' };
  if (token !== undefined && hasSession(request, token)) return { kind: 'session', actor: 'token' };
  // It gets a copy, since checking a signature uses up the body.
  const actor = actorOf(await authorize?.(request.body ? request.clone() : request));
  return actor === undefined ? undefined : { kind: 'authorize', actor };
}
