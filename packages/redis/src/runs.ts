import type { NewRun, Outcome, RunQuery, RunRecord, RunState } from '@kaal/core/backend';
import { quoted } from './fields';
import { listRunsScript } from './lua/run-queries';
import { amendScript, enqueueAlikeScript, enqueueScript, pruneScript, renewScript } from './lua/run-scripts';
import { settleScript } from './lua/settle';
import { decodeRuns, pushNewRuns, pushOutcomes } from './run-codec';
import type { ScriptRunner } from './script-runner';

const STATES: RunState[] = ['waiting', 'running', 'succeeded', 'failed', 'lost', 'cancelled', 'skipped', 'missed'];

/** The most runs that one script lists or prunes. */
const BUDGET = 1000;

const isPlain = ({ state, job, key, hold, line, fair, parent }: NewRun): boolean =>
  state === 'waiting' && job !== null && !(key ?? hold ?? line ?? fair ?? parent);

export async function enqueue(scripts: ScriptRunner, runs: readonly NewRun[]): Promise<Map<string, string>> {
  const duplicates = new Map<string, string>();
  if (runs.length === 0) return duplicates;
  const args: string[] = [];
  const alike = runs.every(isPlain);
  pushNewRuns(args, runs, alike);
  const ids = (await scripts.run<string>(alike ? enqueueAlikeScript : enqueueScript, args)).split('\t');
  for (let at = 1; at < ids.length; at += 2) duplicates.set(ids[at - 1] ?? '', ids[at] ?? '');
  return duplicates;
}

export async function renew(
  scripts: ScriptRunner,
  leases: readonly Pick<Outcome, 'id' | 'token'>[],
  ttl: number,
): Promise<Map<string, boolean>> {
  const args = [String(ttl), leases.map(({ id }) => id).join('\t'), ...leases.map(({ token }) => token)];
  const marks = await scripts.once<string>(renewScript, args);
  const renewed = new Map<string, boolean>();
  for (const [index, { id }] of leases.entries()) if (marks[index] !== '-') renewed.set(id, marks[index] === '1');
  return renewed;
}

export async function settle(scripts: ScriptRunner, outcomes: readonly Outcome[]): Promise<Map<string, RunState>> {
  const args = [String(outcomes.length)];
  for (const { id } of outcomes) args.push(id);
  pushOutcomes(args, outcomes);
  const marks = await scripts.once<string>(settleScript, args);
  const states = new Map<string, RunState>();
  outcomes.forEach(({ id, state }, index) => {
    if (marks[index] !== '0') states.set(id, marks[index] === '2' ? 'cancelled' : state);
  });
  return states;
}

type Change = 'cancel' | 'retry' | 'discard' | { readonly runAt: number } | { readonly lose: string };

function changeArgs(change: Change): string[] {
  if (typeof change === 'string') return [change, ''];
  return 'lose' in change ? ['lose', quoted(change.lose)] : ['move', String(change.runAt)];
}

export async function amend(scripts: ScriptRunner, change: Change, ids: readonly string[]): Promise<Set<string>> {
  const marks = await scripts.once<string>(amendScript, [...changeArgs(change), ...ids]);
  return new Set(ids.filter((_, index) => marks[index] === '1'));
}

export async function listRuns(scripts: ScriptRunner, query: RunQuery): Promise<RunRecord[]> {
  const { key, job, parent, queue, node, states = STATES, from = '', limit } = query;
  // To the script an empty argument is no filter. As a filter, it matches no run.
  if ([key, job, parent, queue, query.before].includes('')) return [];
  const filters = [key ?? '', job ?? '', parent ?? '', queue ?? '', quoted(node), [...new Set(states)].join('\t')];
  const found: RunRecord[] = [];
  // Most listings are served whole by an index, so the first round reads no more than was asked for.
  for (let before = query.before ?? '', budget = limit; found.length < limit; budget = BUDGET) {
    const args = [from, before, String(limit - found.length), String(budget), ...filters];
    const reply = await scripts.run<string[]>(listRunsScript, args);
    found.push(...decodeRuns(reply, 1));
    if (!reply[0]) break;
    before = reply[0];
  }
  return found;
}

export async function prune(scripts: ScriptRunner, before: number, limit: number): Promise<number> {
  for (let total = 0; ; ) {
    const size = Math.min(limit - total, BUDGET);
    const deleted = Number(await scripts.once(pruneScript, [String(before), String(size)]));
    total += deleted;
    if (deleted < size || total >= limit) return total;
  }
}
