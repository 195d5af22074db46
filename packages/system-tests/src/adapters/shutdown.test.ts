import { freePort, until } from '@kaal/test-servers';
import { describe, expect, test } from 'vitest';
import { HOSTS } from './boot.fixture';
import { startNode } from './child.fixture';

const app = (settings) => startNode(['fixtures/app.mjs', JSON.stringify(settings)]);

/** Signals an app in the middle of a run, and returns once it has begun to drain. */
async function interrupted(settings, signal = 'SIGTERM') {
  const node = app(settings);
  const last = (settings.instances ?? 1) - 1;
  for (let index = 0; index <= last; index++) await node.printed(`began ${index}`);
  node.child.kill(signal);
  await node.printed(`draining ${last}`);
  const finish = (index) => {
    node.child.stdin.write(`${index}\n`);
    return node.printed(`finished ${index}`);
  };
  return { ...node, finish };
}

describe.each(HOSTS)('%s', (host) => {
  test.each(['SIGTERM', 'SIGINT'])('%s drains every instance, and then ends the process', async (signal) => {
    const node = await interrupted({ host, instances: 2 }, signal);
    await node.finish(0);
    await node.finish(1);
    expect(await node.ended).toEqual({ code: null, signal });
    expect(node.output()).not.toContain('no schedule and no job');
  });

  test('an app with a handler of its own decides when the process ends', async () => {
    const node = await interrupted({ host, ownHandler: true });
    await node.finish(0);
    await node.printed('the app closed');
    node.child.stdin.end();
    expect(await node.ended).toEqual({ code: 7, signal: null });
    expect(node.output()).toMatch(/finished 0\nthe app closed/);
  });

  test('a start that fails ends the process, and says why without the password', async () => {
    const node = app({ host, options: { database: `postgres://u:hunter2@127.0.0.1:${await freePort()}/shop` } });
    expect(await node.ended).toEqual({ code: 1, signal: null });
    expect(node.output()).toMatch(/Kaal could not start/);
    expect(node.output()).toMatch(/ECONNREFUSED/);
    expect(node.output()).not.toContain('hunter2');
  });
});

test("Next's own handler, which exits, waits for the drain", async () => {
  const node = await interrupted({ host: 'Next', exitsOnSignal: true });
  await node.finish(0);
  expect(await node.ended).toEqual({ code: 143, signal: null });
});

const host = 'Hono';

test('two signals at once, as from a terminal and npm, count as one', async () => {
  const node = app({ host });
  await node.printed('began 0');
  node.child.kill('SIGINT');
  node.child.kill('SIGTERM');
  await node.printed('draining 0');
  node.child.stdin.write('0\n');
  await node.ended;
  expect(node.output()).toContain('finished 0');
});

test('the wait after Ctrl-C is explained once', async () => {
  const node = await interrupted({ host }, 'SIGINT');
  await node.printed('Kaal is waiting up to 25s for the runs in progress. Press Ctrl-C again to quit now.');
  await node.finish(0);
  await node.ended;
  expect(node.output().match(/is waiting/g)).toHaveLength(1);
});

test("signal-exit is not taken for the app's own handler", async () => {
  const node = await interrupted({ host, signalExit: true });
  await node.finish(0);
  expect(await node.ended).toEqual({ code: null, signal: 'SIGTERM' });
  expect(node.output()).toContain('signal-exit ran');
});

test('a signal that is repeated ends a drain that is stuck', async () => {
  const { child, ended, output } = await interrupted({ host, options: { shutdownTimeout: '1h' } }, 'SIGINT');
  await until(() => !child.kill('SIGINT'));
  expect(await ended).toEqual({ code: null, signal: 'SIGINT' });
  expect(output()).not.toContain('finished');
});

test('a handler that outlasts shutdownTimeout does not keep the process', async () => {
  const node = app({ host, options: { shutdownTimeout: '100ms' } });
  await node.printed('began 0');
  node.child.kill('SIGTERM');
  expect(await node.ended).toEqual({ code: null, signal: 'SIGTERM' });
  expect(node.output()).toContain('Aborting 1 run');
});
