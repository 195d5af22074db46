import { KaalError } from '../../basics/errors';
import { anything, identifier } from '../../basics/options/checks';
import { invalid, isRecord, readOptions } from '../../basics/options/read-options';
import { show } from '../../basics/show';
import { type ChildOutcome, readReport } from '../../model/runs/child-report';
import { readDetails } from '../../model/runs/details';
import { groupOf, MIB, MOST_RECORDED_BYTES, type StepRecord } from '../../model/runs/entries';
import type { NewRun } from '../../model/runs/run-record';
import { inBatches } from '../../storage/call-size';
import { CHILD_CHECKS, checkPayloads, type Item, learnTerms, newRun, toItem } from '../enqueueing/new-runs';
import type { Promised } from './open-waits';
import type { Pass } from './pass';

const MOST_CHILDREN = 10_000;
const DEEPEST = 16;

const CHECKS = {
  ...CHILD_CHECKS,
  job: (value: unknown, name: string) => identifier(isRecord(value) ? value.name : value, name),
  payload: anything,
};

function readChildren(list: unknown, owner: string): Item[] {
  if (!Array.isArray(list)) throw invalid(`The children for ${owner}`, list, 'a list such as [{ job, payload }]');
  if (list.length > MOST_CHILDREN) {
    throw new KaalError('LIMIT_EXCEEDED', `${owner} has ${list.length} children, over the limit of ${MOST_CHILDREN}.`);
  }
  return Array.from(list, (child, index) => {
    const place = `child ${index} of ${owner}`;
    const options = readOptions(child ?? null, CHECKS, place);
    if (options.job === undefined) throw new KaalError('INVALID_OPTION', `Give a job for ${place}.`);
    return toItem(options.job, options, options.payload, place);
  });
}

/** `run.all`. */
export function allChildren(pass: Pass, given: unknown, list: unknown): Promise<unknown> {
  return pass.promise('run.all()', (to) => {
    const { name, record: found } = pass.records.open('children', given);
    if (found && found.made === found.count) return join(pass, to, found);
    const owner = `run.all(${show(name)})`;
    const items = readChildren(list, owner);
    if (found && found.count !== items.length) {
      const message = `${owner} was cut short while making ${found.count} children, and is now given ${items.length}. Make the list in a step, so that each pass has the same.`;
      throw new KaalError('CONFLICT', message);
    }
    const depth = (readDetails(pass.run.details).depth ?? 0) + 1;
    if (depth > DEEPEST)
      throw new KaalError('LIMIT_EXCEEDED', `${owner} is over the limit of ${DEEPEST} levels of children.`);
    const record = found ?? { name, kind: 'children', startedAt: pass.now, count: items.length, made: 0 };
    if (items.length === 0) pass.conclude(to, record, []);
    else pass.busy(to, make(pass, to, record, items, depth));
  });
}

/** Each batch is stored with a note of how far the making has come, so a later pass goes on from there. */
async function make(
  pass: Pass,
  to: Promised,
  record: StepRecord,
  items: readonly Item[],
  depth: number,
): Promise<void> {
  const { parts, run } = pass;
  const [group, count] = [groupOf(record.name), items.length];
  let made = record.made ?? 0;
  const left = items.slice(made);
  let runs: NewRun[];
  try {
    await checkPayloads(parts, left);
    for (const job of new Set(left.map((item) => item.job)))
      if (!parts.registry.jobs.has(job)) await learnTerms(parts, job);
    // Their results share the room that the records of one run have.
    const [now, extra] = [pass.now, { depth, room: Math.min(MIB, Math.floor(MOST_RECORDED_BYTES / count)) }];
    runs = left.map((item, index) => ({
      ...newRun(parts, item, now, extra),
      parent: run.id,
      report: { group, index: made + index },
    }));
  } catch (thrown) {
    if (thrown instanceof KaalError && thrown.cause === undefined) return pass.fail(to, thrown);
    throw thrown;
  }
  for (const batch of inBatches(runs, (child) => child.payload?.length ?? 0)) {
    const once = `c:${group}/${made}`;
    const expects = made === 0 ? { expects: { group, count } } : {};
    made += batch.length;
    await pass.write(new Map([pass.records.put({ ...record, made }), [once, '']]), { once, runs: batch, ...expects });
    parts.notify('runs');
  }
  pass.wait({ ...to, record: { ...record, made }, waits: 'children', end: undefined });
}

/** Children that end after this pass began poke the run, so the next pass sees them. */
function join(pass: Pass, to: Promised, record: StepRecord): void {
  const group = groupOf(record.name);
  if (Number(pass.records.entry(`#${group}`) ?? 0) > 0) {
    pass.wait({ ...to, record, waits: 'children', end: undefined });
    return;
  }
  const read = async (): Promise<void> => {
    const outcomes: ChildOutcome[] = [];
    let at = 0;
    for (const [index, text] of record.count ? await pass.parts.connection.store.reports(pass.run.id, group) : []) {
      const report = readReport(text);
      outcomes[index] = report.outcome;
      at = Math.max(at, report.at);
    }
    if (record.endedAt !== undefined) pass.replay(to, record, outcomes);
    else pass.wait({ ...to, record, waits: undefined, end: { at: Math.min(at, pass.now), value: outcomes } });
  };
  pass.busy(to, read(), true);
}
