import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { BackendName } from '@kaal/test-servers';
import { type TestContext, test } from 'vitest';
import { BACKENDS, SLOW, sharedBackend } from './fixtures/backends';
import { Cluster } from './fixtures/cluster';
import { staleResult } from './fixtures/faults';
import { judgeFlows, staleStep } from './fixtures/flow-faults';

/** Each check as the build spells it, and what stands in its place. */
const CHECKS = {
  redis: {
    cursor: [['if revision == expected and', 'if revision and']],
    lease: [["or run.token ~= it.token then return '0'", "then return '0'"]],
    step: [['run and run.token == token and not', 'run and not']],
  },
  sql: {
    cursor: [
      ['stored.get(key)?.revision === expected &&', 'stored.has(key) &&'],
      ['and revision = given.expected', ''],
    ],
    lease: [
      // The check itself is in the core, so each outcome is given the token that its run has now.
      [
        'settleRuns(ledger, left)',
        `ledger.lock(left.map(({ id }) => id)).then((runs) => settleRuns(ledger, left.map(
          (outcome) => ({ ...outcome, token: runs.find(({ id }) => id === outcome.id)?.token ?? outcome.token }))))`,
      ],
      ['and token = ending.token', 'and token is not null'],
      ['and token = done.token', 'and token is not null'],
    ],
    step: [
      [
        'recordWrites(ledger, ',
        `((book, all) => book.lock(all.map(({ id }) => id)).then((runs) => recordWrites(book, all.map(
          (write) => ({ ...write, token: runs.find(({ id }) => id === write.id)?.token })))))(ledger, `,
      ],
      ['and token = given.token limit 1 for update) run)', 'limit 1 for update) run)'],
    ],
  },
} as const;

/** A copy of the backend's build without one check. It is under the package's node_modules, where its imports resolve. */
function without(context: TestContext, name: BackendName, check: 'cursor' | 'lease' | 'step'): string {
  const kind = name === 'redis' ? 'redis' : 'sql';
  const root = fileURLToPath(new URL(`../../../${kind}`, import.meta.url));
  mkdirSync(join(root, 'node_modules/.cache'), { recursive: true });
  const copy = mkdtempSync(join(root, 'node_modules/.cache/mutant-'));
  context.onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(join(root, 'dist'), copy, { recursive: true });
  writeFileSync(join(copy, 'package.json'), '{ "type": "module" }');
  const entry = join(copy, 'index.js');
  let code = readFileSync(entry, 'utf8');
  for (const [from, to] of CHECKS[kind][check]) {
    if (code.split(from).length !== 2) throw new Error(`The build of @kaal/${kind} must have '${from}' exactly once.`);
    code = code.replace(from, to);
  }
  writeFileSync(entry, code);
  return pathToFileURL(entry).href;
}

test.concurrent.for(BACKENDS)('%s without the cursor check is caught firing twice', SLOW, async (name, context) => {
  const url = await sharedBackend(context, name);
  const cluster = await Cluster.start(context, { url, size: 2, build: without(context, name, 'cursor') });
  const caught = async () => (await cluster.violations()).some((violation) => violation.startsWith('twice:'));
  await context.expect.poll(caught, { timeout: 120_000, interval: 1_000 }).toBe(true);
});

test.concurrent.for(BACKENDS)(
  '%s without the lease check is caught taking a stale result',
  SLOW,
  async (name, context) => {
    const url = await sharedBackend(context, name);
    const cluster = await Cluster.start(context, { url, size: 2, build: without(context, name, 'lease') });
    context.expect(await staleResult(cluster)).toBe('accepted');
    context.expect(await cluster.violations()).toContainEqual(context.expect.stringMatching(/^stale:/));
  },
);

test.concurrent.for(BACKENDS)("%s without the lease check on a step's write is caught", SLOW, async (name, context) => {
  const url = await sharedBackend(context, name);
  const cluster = await Cluster.start(context, { url, size: 2, flows: true, build: without(context, name, 'step') });
  await staleStep(cluster);
  context.expect(await judgeFlows(cluster)).toContainEqual(context.expect.stringMatching(/^replay:/));
});
