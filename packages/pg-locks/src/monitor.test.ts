import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { createKaal, type Run } from '@kaal/core';
import { sqlBackend } from '@kaal/sql';
import { available, type BackendUrl, backendUrl, until } from '@kaal/test-servers';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { blockQuery } from './blocked-query.fixture';
import { type MonitorOptions, pgLocksMonitor } from './index';

async function startWebhook(status: number | 'cut' | 'silent') {
  const bodies: string[] = [];
  const server = createServer(async (request, response) => {
    bodies.push(await text(request));
    if (status === 'cut') request.socket.destroy();
    else if (status !== 'silent') response.writeHead(status, { location: request.url }).end(`At ${request.url}`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { bodies, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/services/T0PSECRET` };
}

describe.runIf(available('postgres'))('pgLocksMonitor', () => {
  let server: BackendUrl;
  let block: Awaited<ReturnType<typeof blockQuery>>;
  beforeAll(async () => {
    server = await backendUrl('postgres');
    block = await blockQuery(server.url, '<!channel>');
  });
  afterAll(async () => {
    await block.release();
    await server.stop();
  });

  it('sends one alert for a lock that lasts, and one when it is gone', async () => {
    const { url, bodies } = await startWebhook(200);
    const kaal = createKaal({ logger: false, tickInterval: '20ms', alerts: { url } });
    onTestFinished(() => kaal.stop());
    let seen = true;
    const selection = { filter: () => seen };
    pgLocksMonitor(kaal, {
      database: server.url,
      every: '52w',
      notify: 'alerts',
      locks: selection,
      blocking: selection,
    });
    await kaal.start();
    for (const locked of [true, true, true, false]) {
      seen = locked;
      const { id } = await kaal.schedules.trigger('pg-locks');
      await until(async () => (await kaal.runs.get(id)).state === 'succeeded' && bodies.length > 0);
    }
    await until(() => bodies.length > 1);
    expect(bodies.flatMap((body) => JSON.parse(body).alerts)).toMatchObject([
      { status: 'firing', kind: 'locks', name: 'pg-locks', text: expect.stringContaining(block.table) },
      { status: 'recovered', count: 3 },
    ]);
  });

  it('has a command that prints the locks now', async () => {
    const bin = fileURLToPath(new URL('../bin/kaal-pg-locks.js', import.meta.url));
    const run = (...args: string[]) =>
      spawnSync(process.execPath, [bin, ...args], { encoding: 'utf8', env: { DATABASE_URL: server.url } });
    expect(run().stdout).toMatch(
      new RegExp(`Waiting for .*pid ${block.waiter} .*\\n  Blocked by pid ${block.holder} `),
    );
    expect(JSON.parse(run('--json').stdout).blocking).toMatchObject([{ blocker: { pid: block.holder } }]);
    expect(run('--mni-age', '1s').status).toBe(2);
  });

  async function runOnce(options: Partial<MonitorOptions>) {
    const logger = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const kaal = createKaal({ logger });
    onTestFinished(() => kaal.stop());
    const ended = new Promise<Run>((resolve) => {
      for (const event of ['succeeded', 'failed'] as const) kaal.on(event, ({ run }) => resolve(run));
    });
    pgLocksMonitor(kaal, { database: server.url, every: '52w', ...options });
    await kaal.start();
    await kaal.schedules.trigger('pg-locks');
    const run = await ended;
    const logged = Object.values(logger).flatMap((level) => level.mock.calls);
    return { run, logger, visible: inspect([run, logged, await kaal.schedules.list()], { depth: null }) };
  }

  it('reports each occurrence to the webhook once, with two nodes running', async () => {
    const webhook = await startWebhook(200);
    const occurrences: number[] = [];
    const nodes = [1, 2].map(() => createKaal({ backend: sqlBackend(server.url), logger: false }));
    for (const kaal of nodes) {
      onTestFinished(() => kaal.stop());
      pgLocksMonitor(kaal, {
        database: server.url,
        every: '1s',
        notify: [{ slack: webhook.url }, (_, run) => occurrences.push(run.fireTime.getTime())],
      });
    }
    await Promise.all(nodes.map((kaal) => kaal.start()));
    await until(() => occurrences.length >= 3);
    await Promise.all(nodes.map((kaal) => kaal.stop()));
    expect(webhook.bodies).toHaveLength(new Set(occurrences).size);
    for (const body of webhook.bodies) {
      expect(body).toContain(`update ${block.table} set n = 2 /* &lt;!channel&gt; */`);
      expect(body).toContain(`Blocked by pid ${block.holder}`);
    }
  });

  it('reports to the log by default', async () => {
    const { logger } = await runOnce({});
    expect(logger.warn).toHaveBeenCalledWith(
      expect.objectContaining({ blocking: [expect.objectContaining({ relation: block.table })] }),
      'PostgreSQL: 1 blocked query, 2 long-held locks',
    );
  });

  it('says nothing when nothing is found', async () => {
    const notify = vi.fn();
    const { run } = await runOnce({ notify, locks: { minAge: '1h' }, blocking: { minAge: '1h' } });
    expect(run.state).toBe('succeeded');
    expect(notify).not.toHaveBeenCalled();
  });

  it.each([
    [500, 'answered 500'],
    [302, 'answered 302'],
    ['cut', 'Could not reach the Slack webhook'],
  ] as const)('fails the run on a webhook that gives %s, and keeps its URL secret', async (status, message) => {
    const other = vi.fn();
    const { run, visible } = await runOnce({ notify: [{ slack: (await startWebhook(status)).url }, other] });
    expect(run).toMatchObject({ state: 'failed', errors: [{ message: expect.stringContaining(message) }] });
    expect(visible).not.toContain('T0PSECRET');
    expect(visible).not.toContain(server.url);
    expect(other).toHaveBeenCalledOnce();
  });

  it('fails the run on a webhook that never answers', async () => {
    const { run } = await runOnce({ notify: { slack: (await startWebhook('silent')).url }, timeout: '1s' });
    expect(run.state).toBe('failed');
  });

  it.each([
    [{ notify: { slack: undefined } }, 'notify.slack must be'],
    [{ notify: 'slack' }, 'notify must be'],
    [{ notify: [] }, 'notify must be'],
    [{ database: {} }, 'database must be'],
    [{ evry: '1m' }, 'Unknown option "evry"'],
  ])('refuses %j at once', (options, message) => {
    expect(() => pgLocksMonitor(createKaal(), { database: server.url, ...options } as never)).toThrow(message);
  });
});
