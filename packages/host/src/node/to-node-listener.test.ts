import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { BODY_LIMIT } from './read-body';
import { toNodeListener } from './to-node-listener';

const echo = async (request) => Response.json({ url: request.url, body: await request.text() });

async function serve(handler, before = async (_request) => {}) {
  const listener = toNodeListener(handler);
  const server = createServer(async (request, response) => {
    await before(request);
    await listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const open = (options) => httpRequest({ host: '127.0.0.1', port: server.address().port, ...options });
  const send = async (options, body?) => {
    const [response] = await once(open(options).end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { open, send };
}

test.each([
  ['shop.test:8080', '/kaal/x?a=1', 'http://shop.test:8080/kaal/x?a=1'],
  ['[::1]:80', '/kaal', 'http://[::1]/kaal'],
  ['shop.test/kaal/health?', '/kaal/tick', 'http://localhost/kaal/tick'],
  ['shop.test#', '/kaal/tick', 'http://localhost/kaal/tick'],
  ['user@shop.test', '/kaal', 'http://localhost/kaal'],
  ['shop.test:99999', '/kaal', 'http://localhost/kaal'],
  ['shop.test', '//other.test/kaal', 'http://shop.test//other.test/kaal'],
  ['shop.test', 'http://other.test/kaal', 'http://shop.test/kaal'],
])('Host %s and the target %s make %s', async (host, path, url) => {
  const { send } = await serve(echo);
  expect(JSON.parse((await send({ path, headers: { host } })).body).url).toBe(url);
});

test.each([
  ['application/json', { a: ['é'] }, '{"a":["é"]}'],
  ['application/x-www-form-urlencoded', { a: 'x y', b: ['1', '2'] }, 'a=x+y&b=1&b=2'],
  ['text/plain', 'words', 'words'],
  ['application/json', Buffer.from('{"raw":1}'), '{"raw":1}'],
  ['application/json', undefined, ''],
])('a %s body that a parser has consumed is rebuilt', async (type, body, expected) => {
  const { send } = await serve(echo, async (request) => {
    await text(request);
    request.body = body;
  });
  const response = await send({ method: 'POST', headers: { 'content-type': type } }, 'consumed');
  expect(JSON.parse(response.body).body).toBe(expected);
});

test('a body that a parser skipped is read, whatever it left in its place', async () => {
  const { send } = await serve(echo, async (request) => void Object.assign(request.pause(), { body: {} }));
  expect(JSON.parse((await send({ method: 'POST' }, 'unread')).body).body).toBe('unread');
});

test('a body of 1 MiB passes, and a longer one is refused before it ends', async () => {
  const { open, send } = await serve(echo);
  expect((await send({ method: 'POST' }, 'x'.repeat(BODY_LIMIT))).status).toBe(200);
  for (const [headers, size] of [
    [{}, BODY_LIMIT + 1],
    [{ 'content-length': BODY_LIMIT + 1 }, 1],
  ]) {
    const request = open({ method: 'POST', headers }).on('error', () => {});
    request.write('x'.repeat(size));
    expect((await once(request, 'response'))[0].statusCode).toBe(413);
  }
});

test('a response is streamed, and cancelled when the client goes', async () => {
  const seen = new EventTarget();
  const ended = Promise.all([once(seen, 'abort'), once(seen, 'cancel')]);
  const { open } = await serve(async (request) => {
    request.signal.addEventListener('abort', () => seen.dispatchEvent(new Event('abort', request)));
    const start = (controller) => controller.enqueue(Buffer.from('first'));
    return new Response(new ReadableStream({ start, cancel: () => void seen.dispatchEvent(new Event('cancel')) }));
  });
  const [response] = await once(open({}).end(), 'response');
  expect(String((await once(response, 'data'))[0])).toBe('first');
  response.destroy();
  await ended;
});

test('cookies stay apart', async () => {
  const headers = ['a=1', 'b=2'].map((cookie) => ['set-cookie', cookie]);
  const { send } = await serve(async () => new Response(null, { status: 204, headers }));
  expect((await send({})).headers['set-cookie']).toEqual(['a=1', 'b=2']);
});

test('a handler that throws gives 500 with no detail, and TRACE gives 405', async () => {
  const { send } = await serve(() => Promise.reject(new Error('hunter2')));
  expect(await send({})).toMatchObject({ status: 500, body: expect.not.stringContaining('hunter2') });
  expect((await send({ method: 'TRACE' })).status).toBe(405);
});
