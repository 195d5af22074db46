import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createKaal } from '@kaal/core';
import { createHandler } from '@kaal/host';
import { redisBackend } from '@kaal/redis';
import { sqlBackend } from '@kaal/sql';
import { until } from '@kaal/test-servers';
import { test } from 'vitest';
import { BACKENDS, SLOW, sharedBackend } from './fixtures/backends';

const DATABASE = 'postgres://app:hunter2@db/shop';
const WAIT = { timeout: 60_000 };

test.for(BACKENDS)(
  '%s: failures on three nodes are told once, hold no password, and are mended',
  SLOW,
  async (name, context) => {
    const { expect, onTestFinished } = context;
    const url = await sharedBackend(context, name);
    const alerts = [];
    let refusals = 2;
    const hook = createServer(async (request, response) => {
      const body = JSON.parse(await text(request));
      if (refusals-- > 0) response.statusCode = 503;
      else alerts.push(...body.alerts);
      response.end();
    }).listen(0, '127.0.0.1');
    await once(hook, 'listening');
    onTestFinished(() => void hook.close().closeAllConnections());

    let down = true;
    const namespace = `alerts-${process.pid}`;
    const nodes = Array.from({ length: 3 }, () => {
      const backend = name === 'redis' ? redisBackend(url) : sqlBackend(url);
      const alerts = { url: `http://127.0.0.1:${hook.address().port}/` };
      const kaal = createKaal({ backend, namespace, alerts, tickInterval: '300ms', logger: false });
      onTestFinished(() => kaal.stop());
      const sync = (_, run) => {
        if (!down) return;
        run.logger.warn({ database: DATABASE }, `Trying ${DATABASE}`);
        throw new Error(`No answer from ${DATABASE}`, { cause: new Error(DATABASE) });
      };
      kaal.job('sync', sync, { maxAttempts: 1 });
      return kaal;
    });
    for (const kaal of nodes) await kaal.start();
    const handle = createHandler(nodes[0], { authorize: () => ({ actor: 'ada' }) });
    const api = async (path, body?) => {
      const init = body && {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      };
      return (await handle(new Request(`http://app.test/kaal/api/${path}`, init))).json();
    };

    const [{ id }] = await nodes[1].enqueueMany('sync', Array(300).fill({ payload: null }));
    await until(async () => alerts.length > 0 && (await api('failures')).items[0]?.count === 300, WAIT);
    const [run, failures] = [await api(`runs/${id}`), await api('failures')];
    expect(run).toMatchObject({
      errors: [{ message: 'No answer from postgres://app:***@db/shop' }],
      logs: [{ message: 'Trying postgres://app:***@db/shop' }],
    });
    expect(JSON.stringify([run, failures, alerts])).not.toContain('hunter2');

    down = false;
    expect(await api('runs/retry', { filter: { group: failures.items[0].id } })).toEqual({ changed: 300 });
    await until(() => alerts.some(({ status }) => status === 'recovered'), WAIT);
    await Promise.all(nodes.slice(1).map((kaal) => kaal.stop()));
    expect(alerts.map(({ status, name }) => `${status} ${name}`)).toEqual(['firing sync', 'recovered sync']);
    expect((await api('audit')).items).toMatchObject([{ actor: 'ada', action: 'runs.retry', count: 300 }]);
    expect((await api('problems')).runs).toEqual([]);
  },
);
