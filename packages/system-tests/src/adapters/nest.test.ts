import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { available, backendUrl, freePort, until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { gaps, startNode } from './child.fixture';

const cwd = fileURLToPath(new URL('../../../../apps/nest', import.meta.url));
const KAAL_TOKEN = randomUUID();
const patiently = { timeout: 60_000 };

test('three Nest processes call an unchanged @Cron once a second in all, through a kill', {
  timeout: 240_000,
}, async () => {
  const backend = await backendUrl(available('redis') ? 'redis' : 'sqlite');
  onTestFinished(backend.stop);
  const env = { KAAL_BACKEND_URL: backend.url, KAAL_NAMESPACE: randomUUID(), KAAL_TOKEN, KAAL_LEASE_TTL: '5s' };
  const nodes = [await freePort(), await freePort(), await freePort()].map((PORT) => ({
    ...startNode(['--import', 'tsx', 'src/server.ts'], { cwd, env: { ...env, PORT } }),
    url: `http://127.0.0.1:${PORT}`,
  }));
  for (const node of nodes) await node.printed('Dashboard', 120_000);
  const callsOn = ({ output }) => output().match(/checked for renewals/g)?.length ?? 0;
  const calls = () => nodes.reduce((sum, node) => sum + callsOn(node), 0);
  const more = (count: number, enough = calls() + count) => until(() => calls() >= enough, patiently);

  await more(4);
  const [victim, survivor] = nodes.toSorted((a, b) => callsOn(b) - callsOn(a));
  victim.child.kill('SIGKILL');
  await victim.ended;
  await more(4);
  await fetch(`${survivor.url}/subscriptions/42/receipt`, { method: 'POST' });
  await until(() => nodes.some(({ output }) => output().includes('mailed the receipt of subscription 42')), patiently);

  const headers = { authorization: `Bearer ${KAAL_TOKEN}`, 'content-type': 'application/json' };
  const api = async (path: string, init = {}) =>
    (await fetch(`${survivor.url}/kaal/api/${path}`, { headers, ...init })).json();
  expect(await api('schedules/pause', { method: 'POST', body: '{"key":"Renewals.check"}' })).not.toHaveProperty(
    'error',
  );
  await until(async () => (await api('runs?state=waiting,running')).items.length === 0, patiently);
  const { items: runs } = await api('runs?key=Renewals.check&limit=1000');
  for (const { child } of nodes) child.kill('SIGTERM');
  await Promise.all(nodes.map(({ ended }) => ended));

  // A loaded machine may stall every node past a second, which is on record, and the kill may cut one run short.
  const count = (wanted: string) => runs.filter(({ state }) => state === wanted).length;
  expect(count('lost')).toBeLessThanOrEqual(1);
  expect(calls()).toBeGreaterThanOrEqual(count('succeeded'));
  expect(calls()).toBeLessThanOrEqual(count('succeeded') + count('lost'));
  const seconds = runs.map(({ fireTime }) => Date.parse(fireTime)).sort();
  expect(gaps(seconds)).not.toContain(0);
  const accounted = runs.reduce((sum, run) => sum + (run.count ?? 1), 0);
  expect(accounted).toBeGreaterThanOrEqual((seconds.at(-1) - seconds[0]) / 1_000 + 1);
});
