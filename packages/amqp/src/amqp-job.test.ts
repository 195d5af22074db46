import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { createKaal, type Run } from '@kaal/core';
import { backendUrl, installed, type Server, startProxy, startRabbitMq, until } from '@kaal/test-servers';
import { type Channel, connect, type GetMessage } from 'amqplib';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { amqpJob } from './index';

async function startNode() {
  const kaal = createKaal({ logger: false });
  const runs = { succeeded: [] as Run[], failed: [] as Run[], retrying: [] as Run[] };
  for (const event of ['succeeded', 'failed', 'retrying'] as const) kaal.on(event, ({ run }) => runs[event].push(run));
  onTestFinished(() => kaal.stop());
  await kaal.start();
  return { kaal, ...runs };
}

const retry = { backoff: () => '100ms' as const, maxAttempts: 1000 };

describe.runIf(installed('rabbitmq'))('amqpJob', () => {
  let broker: Server;
  beforeAll(async () => {
    broker = await startRabbitMq();
  });
  afterAll(() => broker.stop());

  async function admin<T>(use: (channel: Channel) => Promise<T>) {
    const connection = await connect(broker.url);
    return use(await connection.createChannel()).finally(() => connection.close());
  }
  const newQueue = (args = {}) =>
    admin(async (channel) => (await channel.assertQueue(randomUUID(), { durable: true, arguments: args })).queue);
  const drain = (queue: string) =>
    admin(async (channel) => {
      const messages: GetMessage[] = [];
      for (;;) {
        const message = await channel.get(queue, { noAck: true });
        if (!message) return messages;
        messages.push(message);
      }
    });
  const ids = async (queue: string) => (await drain(queue)).map(({ properties }) => properties.messageId);

  it('publishes a unique, delayed message once: persistent, as JSON, with the idempotency key', async () => {
    const [{ kaal, succeeded }, queue] = await Promise.all([startNode(), newQueue()]);
    const job = amqpJob<{ id: number }>(kaal, 'send', {
      url: broker.url,
      routingKey: queue,
      unique: true,
      properties: ({ id }) => ({ headers: { id } }),
    });
    const item = { payload: { id: 7 }, delay: '200ms' } as const;
    const [run] = await job.enqueueMany([item, item]);
    await until(() => succeeded.length);
    const messages = await drain(queue);
    expect(messages.map(({ content }) => String(content))).toEqual(['{"id":7}']);
    expect(messages[0]?.properties).toMatchObject({
      messageId: run?.idempotencyKey,
      deliveryMode: 2,
      contentType: 'application/json',
      headers: { id: 7 },
    });
  });

  it('is the job of a schedule', async () => {
    const [{ kaal, succeeded }, queue] = await Promise.all([startNode(), newQueue()]);
    const job = amqpJob<string>(kaal, 'send', { url: broker.url, routingKey: queue, encode: (text) => text });
    kaal.register({ key: 'beat', every: '1s', job, payload: 'tick' });
    const run = await until(() => succeeded[0]);
    const messageId = `kaal-beat-${run.fireTime.getTime() / 1000}`;
    expect(await drain(queue)).toContainEqual(
      expect.objectContaining({ content: Buffer.from('tick'), properties: expect.objectContaining({ messageId }) }),
    );
  });

  it('fails just the messages that are unroutable, refused or for a missing exchange, among many at once', async () => {
    const [{ kaal, succeeded, failed }, queue] = await Promise.all([startNode(), newQueue()]);
    const full = await newQueue({ 'x-max-length': 0, 'x-overflow': 'reject-publish' });
    const kinds = ['good', 'unroutable', 'NOT_FOUND', 'nacked'];
    const job = amqpJob<string>(kaal, 'send', {
      url: broker.url,
      exchange: (kind) => (kind === 'NOT_FOUND' ? 'absent' : ''),
      routingKey: (kind) => ({ good: queue, nacked: full })[kind] ?? 'nowhere',
      maxAttempts: 1,
    });
    const runs = await job.enqueueMany(Array.from({ length: 20 }, () => kinds.map((payload) => ({ payload }))).flat());
    await until(() => succeeded.length + failed.length === runs.length);
    const good = runs.filter(({ payload }) => payload === 'good').map(({ idempotencyKey }) => idempotencyKey);
    expect(succeeded.map(({ idempotencyKey }) => idempotencyKey).sort()).toEqual(good.sort());
    expect((await ids(queue)).sort()).toEqual(good);
    for (const run of failed) expect(run.errors[0]?.message).toContain(run.payload);
  });

  it('publishes on a retry, once the exchange exists', async () => {
    const [{ kaal, succeeded, retrying }, queue] = await Promise.all([startNode(), newQueue()]);
    const run = await amqpJob(kaal, 'send', { url: broker.url, exchange: 'late', ...retry }).enqueue();
    await until(() => retrying.length);
    await admin(async (channel) => {
      await channel.assertExchange('late', 'fanout');
      await channel.bindQueue(queue, 'late', '');
    });
    await until(() => succeeded.length);
    expect(await ids(queue)).toEqual([run.idempotencyKey]);
  });

  it.each(['refuse', 'blackhole'] as const)('connects again after the network fault %s', async (fault) => {
    const [{ kaal, succeeded, retrying }, queue] = await Promise.all([startNode(), newQueue()]);
    const proxy = await startProxy(broker.url);
    onTestFinished(() => proxy.close());
    const job = amqpJob(kaal, 'send', { url: proxy.url, routingKey: queue, timeout: '1s', ...retry });
    const first = await job.enqueue();
    await until(() => succeeded.length === 1);
    await proxy[fault]();
    retrying.length = 0;
    const second = await job.enqueue();
    await until(() => retrying.length);
    await proxy.restore();
    await until(() => succeeded.length === 2, { timeout: 15_000 });
    expect(new Set(await ids(queue))).toEqual(new Set([first.idempotencyKey, second.idempotencyKey]));
    await proxy[fault]();
    await expect(job.close()).resolves.toBeUndefined();
  });

  it('keeps the password out of errors', async () => {
    const { kaal, failed } = await startNode();
    const options = (password: string) => ({
      url: `amqp://kaal:${password}@127.0.0.1:${broker.port}`,
      routingKey: 'any',
      maxAttempts: 1,
    });
    await amqpJob(kaal, 'send', options('hunter2')).enqueue();
    const shown = inspect(await until(() => failed[0]), { depth: null });
    expect(shown).toContain('ACCESS');
    expect(shown).not.toContain('hunter2');
    for (const password of ['1/hunter2', 'hunter2#']) {
      expect(() => amqpJob(kaal, 'bad', options(password))).toThrow(/^(?!.*hunter2).*Percent-encode/);
    }
  });

  it.each([
    [{}, 'Give a routingKey'],
    [{ routingKey: 'é'.repeat(128) }, '255 bytes'],
    [{ routingKey: 'a', properties: { messageId: 'mine' } }, '"messageId" cannot be set'],
    [{ routingKey: 'a', destroySockets: true }, 'share a connection'],
    [{ routingKey: 'a', maxAttemps: 1 }, "'maxAttempts'"],
  ])('refuses bad options at once (%#)', (options, message) => {
    expect(() => amqpJob(createKaal(), 'send', { url: broker.url, ...options } as never)).toThrow(message);
  });

  it('delivers a delayed message after the node and the broker restart, and lets the process end', async () => {
    const [backend, queue] = await Promise.all([backendUrl('sqlite'), newQueue()]);
    onTestFinished(backend.stop);
    const start = (role: string) => {
      const file = fileURLToPath(new URL('fixtures/node.mjs', import.meta.url));
      const child = spawn(process.execPath, [file, role, backend.url, broker.url, queue], {
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      onTestFinished(() => void child.kill('SIGKILL'));
      return child;
    };
    const first = start('enqueue');
    const [line] = await once(createInterface(first.stdout), 'line');
    first.kill('SIGKILL');
    await once(first, 'exit');
    expect(await ids(queue)).toEqual([]);
    await broker.kill();

    const second = start('work');
    await broker.restart();
    await until(() => second.exitCode !== null, { label: 'the node to publish, stop and exit' });
    expect(second.exitCode).toBe(0);
    expect(await ids(queue)).toEqual([JSON.parse(line).idempotencyKey]);
  }, 180_000);
});
