import { createKaal, memoryBackend } from '@kaal/core';
import { manualClock } from '@kaal/core/testing';
import { onTestFinished } from 'vitest';
import { createHandler } from './handler';

export const TOKEN = 'a-token-for-the-route-tests';
export const BEARER = { authorization: `Bearer ${TOKEN}` };

/** A handler on a memory backend. `link.calls` counts the backend's calls, and `link.down` makes them fail. */
export function served(routes = {}, options = {}) {
  const clock = manualClock('2030-03-01T00:00:00Z');
  const memory = memoryBackend({ clock });
  const link = { down: false, calls: 0 };
  const open = (context) => {
    const store = memory.open(context);
    const call = (method, args) => {
      link.calls++;
      return link.down && method !== 'close' ? Promise.reject(new Error('cut off')) : store[method](...args);
    };
    return new Proxy({}, { get: (_, method) => (method === 'then' ? undefined : (...args) => call(method, args)) });
  };
  const backend = { name: memory.name, location: 'test', open };
  const kaal = createKaal({ backend, clock, logger: false, shutdownTimeout: '0s', ...options });
  onTestFinished(() => kaal.stop());
  const handle = createHandler(kaal, { token: TOKEN, ...routes });

  const send = (method, path, headers = BEARER, body = undefined) => {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const init = { method, headers: { 'content-type': 'application/json', ...headers }, body: text };
    return handle(new Request(`http://app.test/kaal/${path.replace(':id', '0'.repeat(24))}`, init));
  };
  const get = async (path) => (await send('GET', path)).json();
  const post = async (path, body) => (await send('POST', path, BEARER, body)).json();
  const signIn = async (headers = {}) =>
    (await send('POST', 'sign-in', headers, { token: TOKEN })).headers.get('set-cookie');
  return { kaal, clock, link, handle, send, get, post, signIn };
}

/** `403 CROSS_SITE`, or the status alone. */
export async function outcome(answer) {
  const response = await answer;
  const code = response.headers.get('content-type').includes('json') ? (await response.json()).error?.code : undefined;
  return code ? `${response.status} ${code}` : String(response.status);
}
