import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import Fastify from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createKaal, kaalPlugin } from './index';

test("it starts on ready, and drains on close, past pluginTimeout and before earlier plugins' onClose", async () => {
  const [app, order, events] = [Fastify({ pluginTimeout: 1_000 }), [], new EventEmitter()];
  const listeners = process.listenerCount('SIGTERM');
  app.addHook('onClose', async () => void order.push('database closed'));
  await app.register(kaalPlugin, { startScheduler: true });
  app.kaal.job('slow', async () => {
    events.emit('began');
    await vi.waitUntil(() => !app.kaal.running, 30_000);
    // The length of the run is what is under test.
    await sleep(1_200);
    order.push('run finished');
  });
  expect(app.kaal.running).toBe(false);
  await app.ready();
  await Promise.all([once(events, 'began'), app.kaal.enqueue('slow')]);
  await app.close();
  expect(order).toEqual(['run finished', 'database closed']);
  expect(process.listenerCount('SIGTERM')).toBe(listeners);
});

test.each([
  ['app.log by default', () => ({}), 1],
  ['the logger option', () => ({ logger: false }), 0],
  ["the instance's own logger", () => ({ kaal: createKaal({ logger: false }) }), 0],
])('it logs through %s', async (_, options, count) => {
  const lines = [];
  const app = Fastify({ logger: { stream: { write: (line) => lines.push(line) } } });
  onTestFinished(() => app.close());
  await app.register(kaalPlugin, options());
  await app.kaal.tick();
  expect(lines.filter((line) => line.includes('no schedule and no job'))).toHaveLength(count);
});

test("its routes take register's prefix, keep the headers of the app's hooks, and answer inject()", async () => {
  const app = Fastify();
  onTestFinished(() => app.close());
  app.addHook('onRequest', async (_, reply) => void reply.header('x-request-id', '7'));
  await app.register(kaalPlugin, { prefix: '/:tenant', routes: { authorize: () => true } });
  const response = await app.inject({ method: 'POST', url: '/acme/kaal/tick', payload: {} });
  expect([response.json().fired, response.headers['x-request-id']]).toEqual([0, '7']);
});
