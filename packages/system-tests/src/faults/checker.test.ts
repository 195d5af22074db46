import { expect, test } from 'vitest';
import { violations } from './fixtures/checker';
import type { Entry, History, Start, StoredRun } from './fixtures/history';

function record(id: string, key: string | null, fireTime: number, fields: Partial<StoredRun> = {}): StoredRun {
  const times = { fireTime: new Date(fireTime), lastFireTime: new Date(fireTime), count: 1 };
  return { id, key, ...times, state: 'succeeded', attempt: 1, maxAttempts: 1, node: 'a', reason: null, ...fields };
}

/** An attempt from `at` to `end`; with no `end`, its node died. */
function ran(id: string, at: number, end: number | null, fields: Partial<Start> & { node?: string } = {}): Entry[] {
  const common = { id, attempt: fields.attempt ?? 1, node: fields.node ?? 'a' };
  const work = fields.key ? { job: null, fireTime: at } : { key: null, job: 'job', fireTime: 0, item: id, sentAt: 0 };
  const start = { type: 'start', at, leasedAt: at, ...common, ...work, ...fields } as Entry;
  return end === null ? [start] : [start, { type: 'end', at: end, ok: true, ...common }];
}

const gap = (fields: Partial<StoredRun> = {}) =>
  record('gap', 's', 2000, { state: 'missed', lastFireTime: new Date(3000), count: 2, reason: 'Late.', ...fields });
const [first, last] = [record('first', 's', 1000), record('last', 's', 4000)];
const acknowledged: Entry = { type: 'acknowledged', ids: ['j'], sentAt: 0, at: 1, node: 'a' };

function judge(entries: Entry[], runs: StoredRun[], fields: Partial<History> = {}): string[] {
  const found = violations({
    entries: [...ran('first', 1000, 1010, { key: 's' }), ...ran('last', 4000, 4010, { key: 's' }), ...entries],
    runs: [first, gap(), last, ...runs],
    schedules: [{ key: 's', step: 1000, steps: [1000], from: 500, until: 4500 }],
    recoveries: [{ at: 3500, keys: ['s'] }],
    leaseTtl: 100,
    until: 4500,
    ...fields,
  });
  return [...new Set(found.map((violation) => violation.split(':')[0] ?? ''))];
}

const job = (id: string, fields: Partial<StoredRun> = {}) => record(id, null, 0, fields);
const lost = { state: 'lost', reason: 'Its node died.' } as const;
const one = { concurrency: { id: 'limit', max: 1 } };
const slow = { rate: { id: 'rate', max: 1, window: 50 } };
const again = (): Entry[] => ran('again', 1020, 1030, { key: 's', fireTime: 1000 });
const takenOver = [...ran('j', 0, 500), ...ran('j', 200, 600, { attempt: 2, node: 'b' })];
const byB = job('j', { attempt: 2, maxAttempts: 2, node: 'b' });
const accepted = (attempt: number, node: string): Entry => ({ type: 'accepted', id: 'j', attempt, node, at: 700 });

test.for<[string, string[], ...Parameters<typeof judge>]>([
  ['a whole history', [], [], []],
  ['two runs of one occurrence', ['twice'], again(), [record('again', 's', 1000)]],
  [
    'a run of an occurrence recorded as missed',
    ['twice'],
    ran('x', 2000, 2010, { key: 's' }),
    [record('x', 's', 2000)],
  ],
  ['one attempt begun twice', ['twice'], ran('first', 1020, 1030, { key: 's', fireTime: 1000, node: 'b' }), []],
  ['one enqueue stored twice', ['twice'], [...ran('j', 0, 1), ...ran('k', 2, 3, { item: 'j' })], [job('j'), job('k')]],
  ['an attempt past maxAttempts', ['twice'], takenOver, [{ ...byB, maxAttempts: 1 }]],
  ['a start 1 ms early', ['early'], ran('j', 9, 20, { fireTime: 10 }), [job('j')]],
  ['a delay ignored', ['early'], ran('j', 9, 20, { delay: 400 }), [job('j')]],
  ['an occurrence with no record', ['unaccounted'], [], [], { runs: [first, last] }],
  ['a gap with a wrong count', ['unaccounted'], [], [], { runs: [first, gap({ count: 3 }), last] }],
  ['a gap with no reason', ['unaccounted'], [], [], { runs: [first, gap({ reason: null }), last] }],
  ['a run left open', ['unaccounted'], [], [], { runs: [{ ...first, state: 'running' }, gap(), last] }],
  ['a handler call with no run', ['unaccounted'], ran('j', 0, 1), []],
  ['an acknowledged job that is gone', ['unfinished'], [acknowledged], []],
  ['an acknowledged job that still waits', ['unfinished'], [acknowledged], [job('j', { state: 'waiting' })]],
  ['a job lost with attempts left', ['unfinished'], [acknowledged], [job('j', { ...lost, maxAttempts: 2 })]],
  ['a job lost on its last attempt', [], [acknowledged], [job('j', lost)]],
  ['a success that no handler had', ['stale'], ran('j', 0, null), [job('j')]],
  ["a stale node's result", ['stale'], [...takenOver, accepted(1, 'a')], [byB]],
  ["the new holder's result", [], [...takenOver, accepted(2, 'b')], [byB]],
  [
    'two runs under a limit of one',
    ['concurrency'],
    [...ran('j', 0, 500, one), ...ran('k', 499, 600, one)],
    [job('j'), job('k')],
  ],
  ['one run straight after another', [], [...ran('j', 0, 500, one), ...ran('k', 500, 600, one)], [job('j'), job('k')]],
  [
    "a run within a dead node's lease",
    ['concurrency'],
    [...ran('j', 0, null, one), ...ran('k', 99, 200, one)],
    [job('j', lost), job('k')],
  ],
  [
    "a run after a dead node's lease",
    [],
    [...ran('j', 0, null, one), ...ran('k', 100, 200, one)],
    [job('j', lost), job('k')],
  ],
  [
    'two starts within the window',
    ['rate'],
    [...ran('j', 0, 1, slow), ...ran('k', 49, 50, slow)],
    [job('j'), job('k')],
  ],
  ['two starts a window apart', [], [...ran('j', 0, 1, slow), ...ran('k', 50, 51, slow)], [job('j'), job('k')]],
  ['no firing after a fault', ['stalled'], [], [], { recoveries: [{ at: 4000, keys: ['s'] }] }],
  ['records gone in a flush', [], [acknowledged], [], { runs: [last], loss: { at: 3000, kind: 'flush' } }],
  ['a gap after a flush', ['unaccounted'], [], [], { runs: [last], loss: { at: 2999, kind: 'flush' } }],
  ['a repeat across a flush', ['twice'], again(), [], { loss: { at: 1015, kind: 'flush' } }],
  ['a repeat across a failover', [], again(), [], { loss: { at: 1015, kind: 'failover' } }],
  [
    'a repeat after a failover',
    ['twice'],
    again(),
    [record('again', 's', 1000)],
    { loss: { at: 999, kind: 'failover' } },
  ],
])('%s breaks the rules %j', ([, broken, ...history]) => {
  expect(judge(...history)).toEqual(broken);
});
