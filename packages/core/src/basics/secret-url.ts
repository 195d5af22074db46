import { KaalError } from './errors';
import type { Check } from './options/read-options';

const PATIENCE = 10_000;

/** The URL of a webhook or a monitor. Whoever has it can use it, so no error shows it. */
export const secretUrl: Check<string> = (value, name) => {
  const url = typeof value === 'string' ? value.trim() : '';
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url;
  throw new KaalError('INVALID_OPTION', `${name}: expected a URL that starts with https:// or http://.`);
};

const decoded = (text: string): string => {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
};

/** A GET or, with `json`, a POST. An error repeats only codes, since a message of `fetch` or a page may hold the URL. */
export async function callSecretUrl(secret: string, { path, json }: { path?: string; json?: unknown }): Promise<void> {
  const url = new URL(secret);
  const headers: Record<string, string> = json === undefined ? {} : { 'content-type': 'application/json' };
  // fetch refuses a URL that holds credentials.
  if (url.username || url.password) {
    headers.authorization = `Basic ${Buffer.from(`${decoded(url.username)}:${decoded(url.password)}`).toString('base64')}`;
    url.username = url.password = '';
  }
  if (path) url.pathname = `${url.pathname.replace(/\/+$/, '')}/${path}`;
  const signal = AbortSignal.timeout(PATIENCE);
  const post = json !== undefined && { method: 'POST', body: JSON.stringify(json) };
  const response = await fetch(url, { ...post, headers, redirect: 'manual', signal }).catch((error: unknown) => {
    const cause = signal.aborted ? 'no answer in time' : (Object(error).cause?.code ?? 'the request failed');
    throw new KaalError('DELIVERY_FAILED', `could not be reached (${cause})`);
  });
  await response.body?.cancel().catch(() => {});
  if (!response.ok) throw new KaalError('DELIVERY_FAILED', `answered ${response.status}`);
}
