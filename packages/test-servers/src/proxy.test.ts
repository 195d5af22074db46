import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, startProxy, until } from './index.js';

async function setUp() {
  const port = await freePort();
  const received = [];
  const sockets = [];
  const echo = createServer((socket) => {
    sockets.push(socket);
    socket.on('error', () => undefined);
    socket.on('data', (data) => {
      received.push(String(data));
      socket.write(data);
    });
  }).listen(port, '127.0.0.1');
  await once(echo, 'listening');
  const proxy = await startProxy(`redis://user:secret@127.0.0.1:${port}/3?a=b`);
  onTestFinished(async () => {
    await proxy.close();
    echo.close();
  });
  async function open() {
    const socket = connect(proxy.port, '127.0.0.1');
    await once(socket, 'connect');
    const client = {
      socket,
      heard: '',
      closed: () => until(() => socket.closed),
      async ask(text) {
        socket.write(text);
        await until(() => client.heard.endsWith(text));
      },
    };
    socket.on('error', () => undefined);
    socket.on('data', (data) => {
      client.heard += data;
    });
    return client;
  }
  return { proxy, received, sockets, open };
}

test('keeps the URL but for its port, and passes on data and closes both ways', async () => {
  const { proxy, sockets, open } = await setUp();
  expect(proxy.url).toBe(`redis://user:secret@127.0.0.1:${proxy.port}/3?a=b`);
  const first = await open();
  await first.ask('one');
  first.socket.destroy();
  await until(() => sockets[0].closed);
  const second = await open();
  await second.ask('two');
  sockets[1].end('!');
  await second.closed();
  expect(second.heard).toBe('two!');
});

test('refuse closes connections and refuses new ones until restore', async () => {
  const { proxy, received, open } = await setUp();
  const client = await open();
  await client.ask('before');
  await proxy.refuse();
  await client.closed();
  await expect(open()).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  await proxy.restore();
  await (await open()).ask('after');
  expect(received).toEqual(['before', 'after']);
});

test('a silenced connection carries nothing, not even a close, and stays dead after restore', async () => {
  const { proxy, received, sockets, open } = await setUp();
  const client = await open();
  await client.ask('before');
  await proxy.blackhole();
  await proxy.restore();
  client.socket.write('lost');
  const fresh = await open();
  await fresh.ask('after');
  sockets[0].end('lost too');
  await until(() => sockets[0].closed);
  await fresh.ask('again');
  expect(received).toEqual(['before', 'after', 'again']);
  expect(client.heard).toBe('before');
  expect(client.socket.closed).toBe(false);
});

test('dropReply delivers the matching request, cuts in place of the reply, and does so once', async () => {
  const { proxy, received, open } = await setUp();
  const client = await open();
  const cut = proxy.dropReply((request) => request.includes('commit'));
  await client.ask('begin');
  client.socket.write('commit');
  await cut;
  await client.closed();
  expect(client.heard).toBe('begin');
  await (await open()).ask('commit');
  expect(received).toEqual(['begin', 'commit', 'commit']);
});

test('a dropReply that never matched rejects at close', async () => {
  const { proxy } = await setUp();
  const cut = proxy.dropReply(() => false);
  await proxy.close();
  await expect(cut).rejects.toThrow('closed before it dropped a reply');
});
