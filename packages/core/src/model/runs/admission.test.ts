import { expect, test } from 'vitest';
import { newRun } from '../../testing/conformance/samples';
import { joined, outOfOrder, shareHolds } from './admission';
import type { Line } from './extended-record';
import type { NewRun } from './run-record';
import type { RunRow } from './run-row';
import { created } from './transitions';

const NOW = 5000;
const holding = (id: string, until: number | null = null, fields: Partial<NewRun> = {}): NewRun =>
  newRun({ id, hold: { id: 'h', until }, ...fields });

test.each<[string, NewRun[], holder: string | null, taker: string | undefined, Record<string, string>]>([
  ['the first run takes a free hold', [holding('a'), holding('b')], null, 'a', { b: 'a' }],
  ['a stored holder refuses all', [holding('a'), holding('b')], 'z', undefined, { a: 'z', b: 'z' }],
  [
    'a hold that has expired passes on',
    [holding('a', NOW), holding('b', NOW + 1), holding('c')],
    null,
    'b',
    { c: 'b' },
  ],
  ['a missed run neither takes nor is refused', [holding('a', null, { state: 'missed' })], 'z', undefined, {}],
  ['a run with no hold is free', [holding('a'), newRun()], null, 'a', {}],
])('%s', (_, runs, holder, taker, duplicates) => {
  const shared = shareHolds(runs, new Map(holder ? [['h', holder]] : []), NOW);
  expect(shared.taken.get('h')?.run).toBe(taker);
  expect(Object.fromEntries(shared.duplicates)).toEqual(duplicates);
});

const TAKEN = { queue: 'mail', priority: 2, maxAttempts: 7, payload: 'new', details: 'new' };
const RUN = created(newRun({ ...TAKEN, runAt: 9000 }), NOW, 2);
const TAIL: RunRow = { ...created(newRun({ payload: 'old', runAt: 20_000 }), 1000, 1), line: 'a', turn: 4 };
const MERGING: Line = { id: 'a', merge: { within: null } };

test('a run that joins an empty line is its head', () => {
  expect(joined(RUN, MERGING, undefined)).toEqual({ run: { ...RUN, line: 'a', turn: 1 }, tail: undefined });
});

test.each([
  [null, 9000],
  [8001, 9000],
  [500, 1500],
])('a merge within %s makes the last run due at %i', (within, runAt) => {
  expect(joined(RUN, { id: 'a', merge: { within } }, TAIL)).toEqual({ run: null, tail: { ...TAIL, ...TAKEN, runAt } });
});

test.each<[string, Line, run: Partial<RunRow>, tail: Partial<RunRow>]>([
  ['it does not ask to merge', { id: 'a' }, {}, {}],
  ['the last is being revised', MERGING, {}, { state: 'running', revising: true }],
  ['the last has started', MERGING, {}, { startedAt: 1 }],
  ["the last is a schedule's", MERGING, {}, { key: 'key' }],
  ['the last is a child', MERGING, {}, { parent: 'p' }],
  ['the last is yet to be revised', MERGING, { version: 'v2' }, { version: 'v1' }],
  ['it has started', MERGING, { startedAt: 1 }, {}],
  ["it is a schedule's", MERGING, { key: 'key' }, {}],
  ['it is a child', MERGING, { parent: 'p' }, {}],
])('a run stands behind the last if %s', (_, line, run, tail) => {
  expect(joined({ ...RUN, ...run }, line, { ...TAIL, ...tail })).toEqual({
    run: { ...RUN, ...run, line: 'a', turn: 5, behind: true },
    tail: { ...TAIL, ...tail, followed: true },
  });
});

const STAYS = { line: 'a', behind: true } as const;

test.each<[string, last: number, revised: Partial<RunRow>[], moving: number[]]>([
  [
    'the last arrived later, or is the run itself',
    9,
    [
      { ...STAYS, seq: 5 },
      { ...STAYS, seq: 9 },
    ],
    [],
  ],
  [
    'the last arrived earlier',
    2,
    [
      { ...STAYS, seq: 5 },
      { ...STAYS, seq: 6 },
    ],
    [5, 6],
  ],
  ['an earlier run joins in the same call', 9, [{ ...STAYS, seq: 1 }, { seq: 2 }, { ...STAYS, seq: 9 }], [9]],
  ['a head has not started', 2, [{ line: 'a', seq: 5 }], [5]],
  ['a head has started', 2, [{ line: 'a', seq: 5, startedAt: 1 }], []],
  ['a run that once started is behind', 2, [{ ...STAYS, seq: 5, startedAt: 1 }], [5]],
])('which revised runs go to the end of their line, if %s', (_, last, revised, moving) => {
  const runs = revised.map((fields) => ({ run: { ...RUN, ...fields }, line: { id: 'a' } }));
  expect(outOfOrder(runs, new Map([['a', last]])).map(({ seq }) => seq)).toEqual(moving);
});
