import { randomUUID } from 'node:crypto';
import { ROUTES } from '@kaal/host/internal';
import { freePort } from '@kaal/test-servers';
import { describe, expect, test } from 'vitest';
import { boot, HOSTS } from './boot.fixture';

const token = randomUUID();
const bearer = { authorization: `Bearer ${token}` };
const GUARDED = ROUTES.filter(({ open }) => !open);

const MOUNTS = [
  { prefix: '', path: undefined, base: '/kaal' },
  { prefix: '', path: '/', base: '' },
  { prefix: '/kaal', path: '/kaal', base: '/kaal/kaal' },
  { prefix: '/admin/v1', path: '/geplänt/cron/', base: '/admin/v1/geplänt/cron' },
];

/** An app with a schedule that is due. */
async function app(host: string, routes, { prefix, path, base } = MOUNTS[0], options = {}) {
  const { kaal, listen } = await boot(host, { ...options, routes: { ...routes, path } }, prefix);
  const fired = [];
  kaal.register({ key: 'a/b é', cron: '@yearly', lookback: '400d', enqueue: ({ key }) => fired.push(key) });
  const url = await listen();
  const send = (method: string, route: string, headers = {}, body = undefined) =>
    fetch(`${url}${base}/${route}`, {
      method,
      headers: { ...(body && { 'content-type': 'application/json' }), ...headers },
      body: body && JSON.stringify(body),
    });
  return { kaal, fired, send, url: url + base };
}

/** A valid request for each route, with a run in the state that it needs. */
async function validRequest(kaal, { method, path }) {
  const { id } = await kaal.enqueue('elsewhere');
  if (/retry|discard/.test(path)) await kaal.runs.cancel(id);
  const key = 'a/b é';
  const bodies = [
    [/backfill$/, { key, from: '2020-01-01', to: '2020-06-01' }],
    [/(preview|put)$/, { key: 'made', cron: '@yearly', job: 'limited' }],
    [/remove$/, { key: 'made' }],
    [/signal$/, { name: 'approved' }],
    [/limits\/set$/, { name: 'limited', limit: 2 }],
    [/limits\/clear$/, { name: 'limited' }],
    [/^api\/schedules\//, { key }],
    [/^api\/queues\//, { queue: 'other' }],
    [/^api\/runs\/\w+$/, { filter: { job: 'elsewhere' } }],
  ];
  return {
    route: path.replace(':id', encodeURIComponent(id)) + (path === 'api/schedule' ? `?key=${key}` : ''),
    body: method === 'POST' ? bodies.find(([pattern]) => pattern.test(path))?.[1] : undefined,
  };
}

describe.each(HOSTS)('%s', (host) => {
  test.each(MOUNTS)('at "$base", every route refuses the unauthorised and serves the token', async (mount) => {
    const { kaal, fired, send, url } = await app(host, { token, edit: true }, mount);
    kaal.job('limited', () => {}, { concurrency: { limit: 1 } });
    for (const { method, path } of GUARDED) {
      for (const headers of [{}, { authorization: `Bearer ${token}0` }, { cookie: 'kaal_session=9999999999.a' }]) {
        const response = await send(method, `${path.replace(':id', 'x')}?token=${token}`, headers);
        expect([method, path, response.status]).toEqual([method, path, 401]);
      }
    }
    expect(fired).toEqual([]);
    expect(await (await send('GET', 'health')).json()).toEqual({ status: 'ok' });
    expect(await (await send('GET', 'tick', bearer)).json()).toMatchObject({ fired: 1, succeeded: 1 });
    expect(await (await send('POST', 'tick', bearer)).json()).toMatchObject({ fired: 0 });
    expect(fired).toEqual(['a/b é']);

    for (const guarded of GUARDED) {
      const { route, body } = await validRequest(kaal, guarded);
      const response = await send(guarded.method, route, bearer, body);
      expect([guarded.name, response.status], await response.text()).toEqual([guarded.name, 200]);
    }
    expect((await fetch(url, { headers: bearer })).headers.get('content-type')).toContain('text/html');
    expect((await send('GET', 'api/absent', bearer)).status).toBe(404);
  });

  test('only health and signing in and out are open, and a session opens the rest', async () => {
    expect(ROUTES.filter(({ open }) => open).map(({ path }) => path)).toEqual(['health', 'sign-in', 'sign-out']);
    const { send } = await app(host, { token });
    expect((await send('POST', 'sign-in', {}, { token: 'wrong' })).status).toBe(401);
    const [cookie] = (await send('POST', 'sign-in', {}, { token })).headers.getSetCookie()[0].split(';');
    expect((await send('GET', 'api/runs', { cookie })).status).toBe(200);
    expect((await send('POST', 'tick', { cookie, origin: 'https://other.test' })).status).toBe(403);
    expect((await send('POST', 'sign-out')).headers.getSetCookie()[0]).toContain('Max-Age=0');
  });

  test('authorize sees the request, and readOnly refuses every change', async () => {
    const authorize = async (request) => request.headers.get('x-user') === 'admin';
    const { send, fired } = await app(host, { authorize, readOnly: true });
    for (const { method, path } of GUARDED) expect((await send(method, path)).status).toBe(401);
    for (const { method, path } of GUARDED.filter(({ change }) => change)) {
      expect((await send(method, path, { 'x-user': 'admin' })).status).toBe(403);
    }
    expect((await send('GET', 'api/status', { 'x-user': 'admin' })).status).toBe(200);
    expect(fired).toEqual([]);
  });

  test('a tick takes a body of any type, and the API refuses one over 1 MiB', async () => {
    const { url, send } = await app(host, { token });
    for (const type of ['application/json', 'application/x-www-form-urlencoded', 'application/octet-stream']) {
      const headers = { ...bearer, 'content-type': type };
      expect((await fetch(`${url}/tick`, { method: 'POST', headers, body: '' })).status).toBe(200);
    }
    const large = { key: 'x'.repeat(1024 * 1024) };
    expect((await send('POST', 'api/schedules/pause', bearer, large)).status).toBe(413);
  });

  test('health is 503, with no detail, while the backend is down', async () => {
    const database = `postgres://127.0.0.1:${await freePort()}/shop`;
    const response = await (await app(host, { token }, MOUNTS[0], { database })).send('GET', 'health');
    expect([response.status, await response.json()]).toEqual([503, { status: 'unavailable' }]);
  });
});
