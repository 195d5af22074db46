import { type Backend, createKaal, memoryBackend } from '@kaal/core';
import { installed, type RabbitMq, startProxy, startRabbitMq, until } from '@kaal/test-servers';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { loggingNode, newQueue } from './broker.fixture';
import { type AmqpConsumerOptions, amqpConsumer, amqpJob } from './index';

/** Calls `before` ahead of each call to the store. */
function intercepted(backend: Backend, before: (method: string, args: unknown[]) => unknown): Backend {
  const get = (store: object, method: string) =>
    method in store &&
    (async (...args: unknown[]) => {
      await before(method, args);
      return Reflect.apply(Reflect.get(store, method), store, args);
    });
  return { ...backend, open: (context) => new Proxy(backend.open(context), { get }) };
}

describe.runIf(installed('rabbitmq'))('on a real broker', () => {
  let broker: RabbitMq;
  beforeAll(async () => {
    broker = await startRabbitMq();
  });
  afterAll(() => broker.stop());

  async function consuming(queue: string, given: Partial<AmqpConsumerOptions> & { backend?: Backend } = {}) {
    const { backend = memoryBackend(), url = broker.url, ...options } = given;
    const node = loggingNode({ backend });
    const worked: unknown[] = [];
    const validate = (value: unknown) => (value === 'refused' ? { issues: [{ message: 'Not that' }] } : { value });
    const job = node.kaal.job('ship', (payload) => void worked.push(payload), {
      schema: { '~standard': { validate } },
    });
    const consumer = amqpConsumer(node.kaal, { url, queue, job, ...options });
    onTestFinished(consumer.close);
    await node.kaal.start();
    return { ...node, worked, consumer };
  }

  it('each message is stored as a run, in order, while the node is started', async () => {
    const { queue, send, ready, consumers } = await newQueue(broker.url);
    const numbers = Array.from({ length: 600 }, (_, index) => index);
    await Promise.all(numbers.map((number) => send(String(number), number % 2 ? `m${number}` : undefined)));
    const stored: number[] = [];
    const backend = intercepted(memoryBackend(), (method, [runs]) => {
      if (method === 'enqueue') stored.push(...(runs as { payload: string }[]).map(({ payload }) => Number(payload)));
    });
    const { kaal, worked, consumer } = await consuming(queue, { backend });
    await until(() => worked.length === 600);
    expect(stored).toEqual(numbers);
    expect(new Set(worked)).toEqual(new Set(numbers));
    await kaal.stop();
    await send('600');
    await until(async () => (await consumers()) === 0 && (await ready()) === 1);
    await kaal.start();
    await until(() => worked.length === 601);
    await consumer.close();
    expect([await consumers(), await ready()]).toEqual([0, 0]);
  });

  it('a message that cannot be read is rejected with its reason, and those around it go on', async () => {
    const { queue, send, rejected, ready } = await newQueue(broker.url);
    const bad = ['{secret', Buffer.from([0x22, 0xff, 0x22]), '"refused"', JSON.stringify('x'.repeat(2 ** 20))];
    const good = ['\ufeff"marked"', Buffer.from('\ufeff"wide"', 'utf16le'), ''];
    for (const body of ['1', ...bad, ...good]) await send(body);
    const { worked, said, consumer } = await consuming(queue);
    await until(async () => worked.length === 4 && (await rejected()) === 4);
    expect(worked.toSorted()).toEqual([1, 'marked', 'wide', undefined]);
    for (const reason of [/not JSON/, /not valid/, /Not that/, /1 MiB/]) expect(said(reason)).toHaveLength(1);
    expect(said(/secret/)).toEqual([]);
    await consumer.close();
    expect(await ready()).toBe(0);
  });

  it('while the backend is down, no more than the prefetch is held, and nothing is acknowledged', async () => {
    const { queue, send, ready } = await newQueue(broker.url);
    let down = true;
    const backend = intercepted(memoryBackend(), (method) => down && method === 'enqueue' && Promise.reject('Down'));
    for (let number = 0; number < 10; number++) await send(String(number));
    const first = await consuming(queue, { backend, prefetch: 3 });
    await until(() => first.said(/runs cannot be stored.*Down/).length);
    expect(await ready()).toBe(7);
    await first.kaal.stop();
    await until(async () => (await ready()) === 10);

    const second = await consuming(queue, { backend, decode: ({ body }) => `#${body}` });
    await until(() => second.said(/runs cannot be stored/).length);
    down = false;
    await until(() => second.worked.length === 10);
    expect(second.worked.toSorted()).toEqual(Array.from({ length: 10 }, (_, number) => `#${number}`));
  });

  it('a message whose acknowledgement was lost is not run again, though its run has ended', async () => {
    const { queue, send, ready, consumers } = await newQueue(broker.url);
    const proxy = await startProxy(broker.url);
    onTestFinished(() => proxy.close());
    const shared = memoryBackend();
    const backend = intercepted(shared, (method) => method === 'enqueue' && proxy.refuse());
    const first = await consuming(queue, { backend, url: proxy.url });
    await send('1', 'one');
    await until(async () => first.worked.length === 1 && (await ready()) === 1 && first.said(/Could not consume/)[0]);
    await until(async () => (await first.kaal.runs.list({ state: 'running' })).items.length === 0);
    await first.kaal.stop();

    const second = await consuming(queue, { backend: shared });
    await send('2', 'two');
    await until(() => second.worked.length);
    await second.consumer.close();
    expect([second.worked, await ready(), await consumers()]).toEqual([[2], 0, 0]);
  });

  it('consuming resumes when a deleted queue is back', async () => {
    const { queue, channel, send, consumers } = await newQueue(broker.url);
    const { worked, said } = await consuming(queue);
    await until(consumers);
    await channel.deleteQueue(queue);
    await until(() => said(/Could not consume queue.*NOT.FOUND/).length);
    await channel.assertQueue(queue);
    await send('1');
    await until(() => worked.length);
  });

  it('while the broker blocks publishers, runs wait on one connection without using an attempt', async () => {
    const { queue, ready } = await newQueue(broker.url);
    const { kaal, said } = loggingNode();
    const job = amqpJob(kaal, 'send', { url: broker.url, routingKey: queue, maxAttempts: 1, timeout: '3s' });
    await kaal.start();
    await broker.setAlarm(true);
    const snoozed = (id: string) =>
      until(async () => {
        const run = await kaal.runs.get(id);
        return run?.state === 'waiting' && run.runAt > run.fireTime;
      });
    try {
      await snoozed((await job.enqueue('caught')).id);
      await snoozed((await job.enqueue('held')).id);
      expect(said(/blocks publishers \(low on/)).toHaveLength(1);
    } finally {
      await broker.setAlarm(false);
    }
    await until(async () => (await kaal.runs.list()).items.length === 0);
    // The message that was on its way arrives, and its run publishes it again.
    expect(await ready()).toBe(3);
  }, 120_000);
});

it.each([
  [{ queue: undefined }, 'needs a url, a queue and a job'],
  [{ prefetch: 0 }, 'prefetch for amqpConsumer()'],
  [{ job: {} }, 'job for amqpConsumer()'],
  [{ prefech: 1 }, "Did you mean 'prefetch'?"],
])('amqpConsumer refuses bad options at once (%#)', (options, message) => {
  const given = { url: 'amqp://broker', queue: 'orders', job: 'ship', ...options };
  expect(() => amqpConsumer(createKaal(), given as never)).toThrow(message);
});
