import { expect, test } from 'vitest';
import { readErrors, withError } from './attempt-errors';
import { backoff, retryDelay } from './backoff';

test.each([
  [undefined, 1, 0, 3_000],
  [undefined, 3, 0, 83_000],
  [undefined, 3, 1, 95_150],
  [undefined, 5_000, 0, 30 * 86_400_000],
  ['10s', 7, 1, 10_000],
  [{ type: 'exponential', delay: '1s' }, 4, 1, 8_000],
  [{ type: 'exponential', delay: '1s' }, 5_000, 1, 86_400_000],
  [(attempt) => `${attempt}m`, 2, 1, 120_000],
])('backoff %j after attempt %i with jitter %i waits %i ms', (rule, attempt, random, expected) => {
  expect(retryDelay(rule && backoff(rule, 'backoff'), attempt, new Error('no'), random)).toBe(expected);
});

test.each([
  ['short', 25],
  ['\u0001'.repeat(100_000), 7],
])('the errors kept are the latest, and bounded (%#)', (message, kept) => {
  let stored = null;
  for (let attempt = 1; attempt <= 40; attempt++) stored = withError(stored, new Error(message), attempt, 0);
  expect(Buffer.byteLength(stored)).toBeLessThan(256 * 1024);
  expect(readErrors(stored).length).toBeGreaterThanOrEqual(kept - 1);
  expect(readErrors(stored).length).toBeLessThanOrEqual(kept);
  expect(readErrors(stored).at(-1).attempt).toBe(40);
});
