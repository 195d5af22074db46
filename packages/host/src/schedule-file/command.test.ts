import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { project } from './project.fixture';

async function triggered(command: string, key = 'a') {
  const made = project(JSON.stringify({ jobs: [{ key, every: '30d', command }] }));
  made.load();
  await made.kaal.start();
  const ended = new Promise((resolve) => {
    for (const event of ['succeeded', 'failed', 'cancelled'] as const) made.kaal.on(event, ({ run }) => resolve(run));
  });
  return { ...made, ended, run: await made.kaal.schedules.trigger(key) };
}

test('a command gets its occurrence as variables, and its output is logged', async () => {
  const key = '$(echo x); "a"';
  const command = 'printf "%s\\n" "$KAAL_KEY" "$KAAL_FIRE_TIME" "$KAAL_IDEMPOTENCY_KEY" > out; pwd -P; printf end';
  const { cwd, run, ended, logs } = await triggered(command, key);
  expect(await ended).toMatchObject({ state: 'succeeded' });
  const time = run.fireTime.toISOString().replace('.000', '');
  expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe(`${key}\n${time}\n${run.idempotencyKey}\n`);
  expect(logs).toEqual(expect.arrayContaining([realpathSync(cwd), 'end']));
});

test('a non-zero exit fails the run with the tail of stderr, without passwords', async () => {
  const { ended } = await triggered('seq 2000 >&2; echo postgres://u:secret@db is full >&2; exit 3');
  const message = expect.stringMatching(
    /^The command exited with code 3: [\d\n]{900,1000}postgres:\/\/u:\*\*\*@db is full$/,
  );
  expect(await ended).toMatchObject({ state: 'failed', errors: [{ message }] });
});

test.each([
  ['obeys TERM', ''],
  ['ignores TERM', 'process.on("SIGTERM", () => {});'],
])('cancelling ends a grandchild that %s', async (_, prelude) => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as { port: number };
  const connected = once(server, 'connection');
  const { kaal, run, ended } = await triggered(
    `"${process.execPath}" -e '${prelude} net.connect(${port}, "127.0.0.1")' & wait`,
  );
  const [socket] = (await connected) as [Socket];
  onTestFinished(() => {
    socket.destroy();
    server.close();
  });
  const gone = once(socket.resume(), 'close');
  await kaal.runs.cancel(run.id);
  await gone;
  expect(await ended).toMatchObject({ state: 'cancelled' });
});
