import type {
  Due,
  DueQuery,
  Fired,
  Firing,
  Lease,
  NewRun,
  ScheduleQuery,
  ScheduleRecord,
  ScheduleWrite,
} from '@kaal/core/backend';
import { inByteOrder } from './fields';
import {
  dueSchedulesScript,
  findOverdueScript,
  fireScript,
  getSchedulesScript,
  scheduleKeysScript,
  writeSchedulesScript,
} from './lua/schedule-scripts';
import { leaseArgs, pushNewRuns } from './run-codec';
import {
  decodeDueSchedules,
  decodeSchedules,
  encodeCursor,
  encodeSchedule,
  fromSortable,
  sortable,
} from './schedule-codec';
import type { ScriptRunner } from './script-runner';

const RUNS_PER_SCRIPT = 2000;

/** Splits a batch so that no script stores very many runs. An item is never split. */
function* inParts<Item extends { readonly runs: readonly NewRun[] }>(items: readonly Item[]): Generator<Item[]> {
  let part: Item[] = [];
  let runs = 0;
  for (const item of items) {
    if (part.length > 0 && runs + item.runs.length > RUNS_PER_SCRIPT) {
      yield part;
      part = [];
      runs = 0;
    }
    part.push(item);
    runs += item.runs.length;
  }
  yield part;
}

export async function getSchedules(scripts: ScriptRunner, keys: readonly string[]): Promise<ScheduleRecord[]> {
  return decodeSchedules(await scripts.run<string[]>(getSchedulesScript, keys));
}

export async function listSchedules(scripts: ScriptRunner, query: ScheduleQuery): Promise<ScheduleRecord[]> {
  const { source, overdue, prefix = '', limit } = query;
  for (let more = overdue === true; more; ) more = (await scripts.run(findOverdueScript)) === 'more';
  const indexes = overdue ? ['overdue'] : (source ? [source] : ['declared', 'runtime']).map((name) => `keys:${name}`);
  const size = overdue && source ? Math.max(limit, 1000) : limit;
  const found: ScheduleRecord[] = [];
  for (let { after } = query; found.length < limit; ) {
    const from = after !== undefined && inByteOrder([prefix, after])[0] === prefix ? `(${after}` : `[${prefix}`;
    const listed = await scripts.run<string[]>(scheduleKeysScript, [from, prefix, String(size), ...indexes]);
    const keys = inByteOrder(listed).slice(0, size);
    found.push(...(await getSchedules(scripts, keys)).filter((schedule) => !source || schedule.source === source));
    if (keys.length < size) break;
    after = keys.at(-1);
  }
  return found.slice(0, limit);
}

export async function dueSchedules(scripts: ScriptRunner, { until, after, limit }: DueQuery): Promise<Due> {
  const from = after ? `(${sortable(after.nextAt)}${after.key}` : '-';
  const reply = await scripts.run<string[]>(dueSchedulesScript, [from, sortable(until + 1), String(limit)]);
  return { schedules: decodeDueSchedules(reply, 1), laterAt: fromSortable(reply[0]) };
}

export async function writeSchedules(scripts: ScriptRunner, writes: readonly ScheduleWrite[]): Promise<Set<string>> {
  const applied = new Set<string>();
  for (const part of inParts(writes)) {
    const args: string[] = [];
    for (const { key, expected, revision, body, runs } of part) {
      const row = body ? encodeSchedule(revision, body) : '';
      args.push(`${key}\0${expected === null ? '' : `=${expected}`}\0${runs.length}\0${row}`, body?.definition ?? '');
      pushNewRuns(args, runs);
    }
    const marks = await scripts.once<string>(writeSchedulesScript, args);
    for (const [index, { key }] of part.entries()) if (marks[index] === '1') applied.add(key);
  }
  return applied;
}

export async function fire(scripts: ScriptRunner, firings: readonly Firing[], lease: Lease): Promise<Fired> {
  const fired = { keys: new Set<string>(), leased: new Set<string>(), skipped: new Set<string>() };
  let at = '';
  for (const part of inParts(firings)) {
    const args = [at, ...leaseArgs(lease)];
    for (const { key, expected, revision, cursor, nextAt, leases, runs } of part) {
      const moved = encodeCursor(revision, cursor, nextAt);
      args.push(`${runs.length}\0${key}\0${expected}\0${cursor}\0${sortable(nextAt)}\0${leases}\0${moved}`);
      pushNewRuns(args, runs);
    }
    // An error is passed on even after earlier parts: this one may have leased runs, and only then does the node look.
    const reply = await scripts.once<string>(fireScript, args);
    let next = reply.indexOf('\t');
    at = reply.slice(0, next);
    for (const { key, runs } of part) {
      if (reply[++next] !== '1') continue;
      fired.keys.add(key);
      for (const { id } of runs) {
        const mark = reply[++next];
        if (mark === 'l') fired.leased.add(id);
        else if (mark === 's') fired.skipped.add(id);
      }
    }
  }
  return { at: Number(at), ...fired };
}
