import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { available, backendUrl, freePort, until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { gaps, startNode, timesAfter } from './child.fixture';

const token = randomUUID();

async function list({ url }, route: string) {
  const response = await fetch(`${url}/kaal/api/${route}`, { headers: { authorization: `Bearer ${token}` } });
  return (await response.json()).items;
}

/** Two processes of a demo on one backend, which is SQLite where the preferred server is not installed. */
async function twoProcesses(name: string, preferred) {
  const backend = await backendUrl(available(preferred) ? preferred : 'sqlite');
  onTestFinished(backend.stop);
  const cwd = fileURLToPath(new URL(`../../../../apps/${name}`, import.meta.url));
  const shared = { KAAL_BACKEND_URL: backend.url, KAAL_NAMESPACE: randomUUID(), KAAL_TOKEN: token };
  const nodes = [await freePort(), await freePort()].map((port) => ({
    ...startNode(['--import', 'tsx', 'src/server.ts'], { cwd, env: { ...shared, PORT: port } }),
    url: `http://127.0.0.1:${port}`,
  }));
  for (const node of nodes) await node.printed('Dashboard');
  await until(async () => (await list(nodes[0], 'nodes')).length === 2);
  return nodes;
}

/** Three occurrences with both up, and one more after the first has left. */
async function expectEachOnce(words: string, nodes) {
  const more = async (count: number) => {
    const enough = timesAfter(words, nodes).length + count;
    await until(() => timesAfter(words, nodes).length >= enough);
  };
  await more(3);
  for (const node of nodes) {
    if (node !== nodes[0]) await more(1);
    node.child.kill('SIGTERM');
    await node.ended;
  }
  expect(gaps(timesAfter(words, nodes))).toEqual([2_000]);
}

test("the Express demo fires once, and a user's digest fans out into mails that each go once", async () => {
  const nodes = await twoProcesses('express', 'sqlite');
  const digest = (method: string, body?) =>
    fetch(`${nodes[0].url}/users/7/digest`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  expect((await digest('PUT', { when: 'now and then', topics: [] })).status).toBe(400);
  expect((await digest('PUT', { when: 'every 2 seconds', topics: ['news', 'weather'] })).status).toBe(200);
  await until(() => timesAfter('mailed weather to 7 for', nodes).length >= 2);
  expect((await digest('DELETE')).status).toBe(204);
  for (const job of ['digest', 'mail']) {
    await until(async () => (await list(nodes[0], `runs?job=${job}&state=waiting,running`)).length === 0);
  }
  await expectEachOnce('collected bounces for', nodes);

  const editions = timesAfter('composed the digest of 7 for', nodes);
  expect(gaps(editions)).toEqual([2_000]);
  expect(timesAfter('mailed news to 7 for', nodes)).toEqual(editions);
  expect(timesAfter('mailed weather to 7 for', nodes)).toEqual(editions);
  expect(nodes.map(({ output }) => output()).join()).toContain('451 Try again later');
}, 120_000);

test('the Fastify demo fires once from its schedule file, and sends one reminder for two requests', async () => {
  const nodes = await twoProcesses('fastify', 'postgres');
  const remind = async ({ url }) => (await fetch(`${url}/invoices/42/reminder`, { method: 'POST' })).json();
  expect((await Promise.all(nodes.map(remind))).map(({ duplicate }) => duplicate).sort()).toEqual([false, true]);
  const reminders = () => nodes.flatMap(({ output }) => output().match(/"msg":"sent a reminder of invoice 42/g) ?? []);
  await until(() => reminders().length > 0);
  await expectEachOnce('metered usage for', nodes);
  expect(reminders()).toHaveLength(1);
  expect(await nodes[0].ended).toEqual({ code: 0, signal: null });
}, 120_000);

test('the Hono demo fires once, and one process cancels the hold that the other made', async () => {
  const nodes = await twoProcesses('hono', 'mysql');
  const { hold } = await (await fetch(`${nodes[0].url}/carts`, { method: 'POST' })).json();
  const checkout = await fetch(`${nodes[1].url}/holds/${encodeURIComponent(hold)}/checkout`, { method: 'POST' });
  expect(checkout.status).toBe(204);
  await expectEachOnce('synced stock for', nodes);
}, 120_000);
