import { expect, test } from 'vitest';
import { BulkTally } from './fixtures/bulk-tally';
import type { StoredRun } from './fixtures/history';

/** Judges one schedule's seconds 1 and 2. */
function judge(log: string, ...records: [StoredRun['state'], second: number, count?: number][]) {
  const tally = new BulkTally(1, 0, 2_500);
  tally.started(log);
  for (const [state, second, count = 1] of records)
    tally.recorded({ key: '0', state, fireTime: new Date(second * 1000), count });
  return tally.judge();
}

test('a whole history is counted, and what lies outside the span is left alone', () => {
  expect(judge('0 1 5\n0 3 5\n0 3 5\n', ['succeeded', 1], ['missed', 2, 9])).toEqual({
    counts: { occurrences: 2, succeeded: 1, lost: 0, missed: 1, twice: 0, unrecorded: 0 },
    violations: [],
  });
});

test.each([
  ['2 starts and 1 records', () => judge('0 1 5\n0 1 6\n', ['succeeded', 1], ['lost', 2])],
  ['1 starts and 2 records', () => judge('0 1 5\n', ['succeeded', 1], ['missed', 1, 2])],
  ['has no record', () => judge('', ['lost', 1])],
  ['is missed after 1 starts', () => judge('0 2 5\n', ['missed', 1, 2])],
  ['is succeeded after 0 starts', () => judge('', ['succeeded', 1], ['lost', 2])],
  ['is waiting', () => judge('', ['waiting', 1], ['lost', 2])],
  ['3 ms early', () => judge('0 1 -3\n', ['succeeded', 1], ['lost', 2])],
])('it finds an occurrence that reads "%s"', (words, judged) => {
  expect(judged().violations).toEqual([expect.stringContaining(words)]);
});
