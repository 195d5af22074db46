import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { audit, type Call, occurrence, readLedger } from './ledger';

/** The schedules of config/scheduler.yml that fire during the demo, and how many milliseconds apart. */
const PERIODS = { 'orders:sync': 1_000, 'carts:expire': 2_000, 'prices:refresh': 3_000 };
const CALLS_EACH_HALF = 12;
const PATIENCE = 45_000;

const kaal = join(dirname(createRequire(import.meta.url).resolve('@kaal/cli/package.json')), 'bin/kaal.js');
const folder = mkdtempSync(join(tmpdir(), 'kaal-demo-'));
const ledger = join(folder, 'ledger.jsonl');
const options = {
  cwd: fileURLToPath(new URL('..', import.meta.url)),
  env: {
    ...process.env,
    KAAL_BACKEND_URL: `file:${join(folder, 'kaal.db')}`,
    KAAL_STATE_DIR: folder,
    DEMO_LEDGER: ledger,
  },
};
const nodes: ChildProcess[] = [];
const started = new Set<ChildProcess>();
let calls: Call[] = [];

const nameOf = (pid: number | undefined): string => `node ${'ABC'[nodes.findIndex((node) => node.pid === pid)]}`;
const isAlive = (node: ChildProcess): boolean => node.exitCode === null && node.signalCode === null;

function startNode(): void {
  const node = spawn(process.execPath, [kaal, 'start'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  nodes.push(node);
  createInterface({ input: node.stdout }).on('line', (line) => {
    const { level, msg } = JSON.parse(line);
    if (msg.startsWith('Started')) started.add(node);
    else if (level === 'info') return;
    console.log(`${nameOf(node.pid)} (pid ${node.pid}): ${msg}`);
  });
}

function showNewCalls(): void {
  const shown = calls.length;
  calls = readLedger(ledger);
  for (const { key, fireTime, pid } of calls.slice(shown)) {
    console.log(`  ${fireTime.slice(11, 19)}  ${key.padEnd(15)} fired on ${nameOf(pid)}`);
  }
}

async function showUntil(done: () => boolean): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  while (!done()) {
    const crashed = nodes.find((node) => !node.killed && !isAlive(node));
    if (crashed) throw new Error(`${nameOf(crashed.pid)} ended by itself.`);
    if (Date.now() > deadline) throw new Error('The nodes have stopped making progress.');
    await sleep(100);
    showNewCalls();
  }
}

async function showHalf(): Promise<void> {
  const enough = calls.length + CALLS_EACH_HALF;
  await showUntil(() => calls.length >= enough);
}

/** Prints the counts, and returns whether the promise held. */
function verdict(): boolean {
  const listed = execFileSync(process.execPath, [kaal, 'runs', '--json', '--limit', '1000'], options);
  const runs: { key: string; fireTime: string; state: string }[] = JSON.parse(String(listed)).items;
  const states = new Map(runs.map((run) => [occurrence(run.key, run.fireTime), run.state]));
  const { twice, gaps } = audit(calls, PERIODS);
  const silent = gaps.filter((gap) => (states.get(gap) ?? 'succeeded') === 'succeeded');
  const shares = nodes.map(({ pid }) => `${calls.filter((call) => call.pid === pid).length} on ${nameOf(pid)}`);
  console.log(`\nThe handlers wrote ${calls.length} lines: ${shares.join(', ')}.`);
  for (const gap of gaps) console.log(`${gap} did not run, and its record says: ${states.get(gap) ?? 'nothing'}.`);
  for (const name of twice) console.log(`${name} ran again.`);
  console.log(`Fired twice: ${twice.length}\nMissed without a record: ${silent.length}`);
  return twice.length + silent.length === 0;
}

process.on('exit', () => {
  for (const node of nodes) node.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

writeFileSync(ledger, '');
console.log("Starting three 'kaal start' processes on one SQLite file, all with the same config/scheduler.yml.\n");
for (let count = 0; count < 3; count++) startNode();
await showUntil(() => started.size === nodes.length);
await showHalf();

const victim = nodes.find((node) => node.pid === calls.at(-1)?.pid);
console.log(
  `\nKilling ${nameOf(victim?.pid)} with SIGKILL. The other two carry on, and record any run that it still held as lost.\n`,
);
victim?.kill('SIGKILL');
await showHalf();

await Promise.all(nodes.filter(isAlive).map((node) => node.kill('SIGTERM') && once(node, 'exit')));
showNewCalls();
process.exitCode = verdict() ? 0 : 1;
