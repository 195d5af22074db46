import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { BEARER, outcome, served, TOKEN } from './served.fixture';

test('health is open, follows the backend and gives no detail', async () => {
  const { send, link } = served();
  const health = async () => {
    const response = await send('GET', 'health', {});
    return [response.status, await response.json()];
  };
  expect(await health()).toEqual([200, { status: 'ok' }]);
  link.down = true;
  expect(await health()).toEqual([503, { status: 'unavailable' }]);
  expect(await outcome(send('GET', 'tick'))).toBe('503 BACKEND_UNAVAILABLE');
  expect(await outcome(send('GET', 'api/runs'))).toBe('503 BACKEND_UNAVAILABLE');
  link.down = false;
  const head = await send('HEAD', 'health', {});
  expect([head.status, head.body]).toEqual([200, null]);
});

test.each(['GET', 'POST'])('%s tick fires what is due, once, and HEAD does not', async (method) => {
  const { kaal, send } = served({ token: `${TOKEN}\n` });
  let calls = 0;
  kaal.register({ key: 'a', cron: '* * * * *', enqueue: () => calls++ });
  expect([(await send('HEAD', 'tick')).status, calls]).toEqual([405, 0]);
  expect(await (await send(method, 'tick')).json()).toMatchObject({ fired: 1, succeeded: 1 });
  expect(await (await send(method, 'tick/')).json()).toMatchObject({ fired: 0 });
  expect(calls).toBe(1);
});

test.each([
  ['/kaal', undefined, '/kaal'],
  ['/ops/jobs/', undefined, '/ops/jobs'],
  ['/', undefined, ''],
  ['/tâches', undefined, '/tâches'],
  ['/kaal', '/admin/kaal', '/admin/kaal'],
])('path %s with basePath %s is served with and without its slash', async (path, basePath, mount) => {
  const { handle } = served({ path });
  const at = (rest) =>
    outcome(handle(new Request(`http://app.test${mount}${rest}`, { headers: BEARER }), { basePath }));
  expect(await Promise.all(['', '/', '/health', '/api/runs'].map(at))).toEqual(['200', '200', '200', '200']);
  expect(await at(mount ? 'x/health' : '/x/health')).toBe('404 NOT_FOUND');
});

test.each([
  ['the dashboard', BEARER, 200],
  ['the sign-in page', {}, 401],
])('%s allows only its own script and style', async (_, headers, status) => {
  const response = await served().send('GET', '', headers);
  const html = await response.text();
  const hash = (tag) =>
    createHash('sha256')
      .update(html.split(`<${tag}>`)[1].split(`</${tag}>`)[0])
      .digest('base64');
  expect(response.status).toBe(status);
  expect(response.headers.get('content-security-policy')).toBe(
    `default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; script-src 'sha256-${hash('script')}'; style-src 'sha256-${hash('style')}'; connect-src 'self'; img-src data:`,
  );
  expect(response.headers.get('cache-control')).toBe('no-store');
});

test('a body past 1 MiB is refused, even one that never ends', async () => {
  const { handle, send } = served();
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  const endless = new Request('http://app.test/kaal/sign-in', { method: 'POST', body, duplex: 'half' });
  expect(await outcome(handle(endless))).toBe('413 LIMIT_EXCEEDED');
  const padded = (length) => outcome(send('POST', 'api/queues/pause', BEARER, '{"queue":"q"}'.padEnd(length)));
  expect([await padded(2 ** 20), await padded(2 ** 20 + 1)]).toEqual(['200', '413 LIMIT_EXCEEDED']);
});
