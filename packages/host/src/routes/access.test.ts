import { createKaal } from '@kaal/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createHandler } from './handler';
import { BEARER, outcome, served, TOKEN } from './served.fixture';
import { ROUTES } from './table';

const guarded = ROUTES.filter((route) => !route.open);
const changes = guarded.filter((route) => route.method === 'POST' || route.path === 'tick');
const cookieOf = (header) => header.split(';')[0];

describe('options', () => {
  const make = (routes) => () => createHandler(createKaal(), routes);

  test.each([
    undefined,
    null,
    7,
    '',
    ' \n',
    'undefined',
    ' NULL ',
    'false',
    '[object Object]',
    '$CRON_SECRET',
    'Bearer undefined',
  ])('the token %j is a boot error', (token) =>
    expect(make({ token })).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' })),
  );

  test.each([
    [undefined, /expected an object/],
    [{ token: '', authorize: () => true }, /routes.token is empty/],
    [{ token: 'pässword' }, /^routes.token must be printable ASCII/],
    [{ authorize: true }, /must be a function/],
    [{ token: TOKEN, readonly: true }, /Did you mean 'readOnly'/],
    [{ token: TOKEN, readOnly: 'no' }, /true or false/],
    [{ token: TOKEN, path: 'kaal' }, /routes.path/],
  ])('%j is refused', (routes, message) => expect(make(routes)).toThrow(message));
});

test('only health, sign-in and sign-out are open', () => {
  expect(ROUTES.filter((route) => route.open).map((route) => route.path)).toEqual(['health', 'sign-in', 'sign-out']);
});

test.each(guarded)(
  '$method /$path is refused without credentials, before the backend is asked',
  async ({ method, path }) => {
    const { send, link } = served();
    const wrong = [`Bearer ${TOKEN}x`, `Bearer ${TOKEN.slice(0, -1)}`, 'Bearer', TOKEN, `Basic ${btoa(TOKEN)}`];
    const cookies = [TOKEN, '9999999999.', `9999999999.${'A'.repeat(43)}`].map((value) => ({
      cookie: `kaal_session=${value}`,
    }));
    for (const headers of [{}, ...wrong.map((authorization) => ({ authorization })), ...cookies]) {
      expect((await send(method, path, headers)).status).toBe(401);
    }
    expect((await send(method, `${path}?token=${TOKEN}`, {})).status).toBe(401);
    expect(link.calls).toBe(0);
    expect(await outcome(served({ token: undefined, authorize: () => false }).send(method, path))).toBe(
      '401 UNAUTHORIZED',
    );
    expect([200, 400, 404]).toContain((await send(method, path)).status);
  },
);

test.each(changes)(
  '$method /$path is refused from another site, by cookie or by authorize',
  async ({ method, path }) => {
    const { send, signIn, link } = served({ authorize: (request) => request.headers.get('cookie') === 'app=admin' });
    const elsewhere = [
      ...['cross-site', 'same-site', 'none'].map((site) => ({ 'sec-fetch-site': site })),
      ...['http://other.test', 'http://app.test.other.test', 'http://app.test:81', 'null'].map((origin) => ({
        origin,
      })),
      {},
    ];
    for (const cookie of [cookieOf(await signIn()), 'app=admin']) {
      for (const headers of elsewhere)
        expect(await outcome(send(method, path, { cookie, ...headers }))).toBe('403 CROSS_SITE');
    }
    expect(link.calls).toBe(0);
  },
);

test.each(changes)('$method /$path is refused in read-only mode', async ({ method, path }) => {
  const { send, link } = served({ readOnly: true });
  expect(await outcome(send(method, path))).toBe('403 READ_ONLY');
  expect(link.calls).toBe(0);
});

test('read-only mode still signs in and reads', async () => {
  const { send, signIn } = served({ readOnly: true });
  const response = await send('GET', 'api/status', { cookie: cookieOf(await signIn()) });
  expect(await response.json()).toMatchObject({ readOnly: true, session: true });
});

test.each([
  { 'sec-fetch-site': 'same-origin', origin: 'https://public.test' },
  { origin: 'https://app.test' },
  { origin: 'https://public.test', 'x-forwarded-host': 'public.test, inner.test' },
])('behind a proxy that ends TLS, %j gets a Secure cookie and may change things', async (headers) => {
  const { send, signIn } = served();
  const cookie = await signIn(headers);
  expect(cookie).toMatch(/; Secure$/);
  expect(await outcome(send('POST', 'tick', { cookie: cookieOf(cookie), ...headers }))).toBe('200');
});

test('the cookie is not the token, works on other nodes, and ends with time or a new token', async () => {
  const header = await served().signIn();
  expect(header).toMatch(/^kaal_session=\d+\.[\w-]{43}; Max-Age=43200; HttpOnly; SameSite=Lax$/);
  const cookie = `other=1; ${cookieOf(header)}`;
  const read = async (headers, routes) => (await served(routes).send('GET', 'api/nodes', headers)).status;
  expect(await read({ cookie })).toBe(200);
  expect(await read({ cookie }, { token: 'another-token' })).toBe(401);
  expect(await read({ cookie: cookie.replace('session=', 'session=9') })).toBe(401);
  expect(await read({ authorization: `Bearer ${cookieOf(header).split('=')[1]}` })).toBe(401);
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 43_201_000);
  onTestFinished(() => later.mockRestore());
  expect(await read({ cookie })).toBe(401);
});

test('signing in needs the right token, from this site', async () => {
  const { send } = served();
  const wrong = await send('POST', 'sign-in', {}, { token: 'wrong' });
  expect([wrong.status, wrong.headers.get('set-cookie')]).toEqual([401, null]);
  expect(await outcome(send('POST', 'sign-in', { origin: 'http://other.test' }, { token: TOKEN }))).toBe(
    '403 CROSS_SITE',
  );
  const tokenless = served({ token: undefined, authorize: () => true });
  expect(await outcome(tokenless.send('POST', 'sign-in', {}, { token: '' }))).toBe('401 UNAUTHORIZED');
});

test('authorize lets in only on true, may read the body, and its error stays in the log', async () => {
  const ask = (authorize) =>
    served({ token: undefined, authorize }).send('POST', 'api/queues/pause', {}, { queue: 'q' });
  expect(await outcome(ask(() => new Response(null, { status: 401 })))).toBe('401 UNAUTHORIZED');
  expect(await outcome(ask(async (request) => (await request.json()).queue === 'q'))).toBe('200');
  const thrown = await ask(() => Promise.reject(new Error('secret detail')));
  expect(thrown.status).toBe(500);
  expect(await thrown.text()).not.toContain('secret detail');
});

test("with authorize, a program's GET tick passes and a browser's does not", async () => {
  const { send } = served({ token: undefined, authorize: () => true });
  expect(await outcome(send('GET', 'tick', {}))).toBe('200');
  expect(await outcome(send('GET', 'tick', { 'user-agent': 'Mozilla/5.0', ...BEARER }))).toBe('200');
  expect(await outcome(send('GET', 'tick', { 'user-agent': 'Mozilla/5.0' }))).toBe('403 CROSS_SITE');
});
