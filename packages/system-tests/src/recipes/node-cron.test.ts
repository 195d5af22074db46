import { lint, nextFireTimes } from '@kaal/core';
import { backendUrl } from '@kaal/test-servers';
import cron from 'node-cron';
import { expect, it, onTestFinished, vi } from 'vitest';
import { codeBlock, runScript } from './page.fixture';

const PAGE = 'migrating-from-node-cron.md';

it('the code before and after has the same next time, and calls the same function', async () => {
  const { url, stop } = await backendUrl('sqlite');
  onTestFinished(stop);
  const blocks = [await codeBlock(PAGE, 'node-cron'), await codeBlock(PAGE, '@kaal/core')];
  const { before, after, calls } = await runScript('node-cron.mjs', blocks, { DATABASE_URL: url, TZ: 'Asia/Tokyo' });
  expect(after).toMatch(/T0[78]:00:00.000Z$/);
  expect(after).toBe(before);
  expect(calls).toEqual([true, true]);
});

function nextInBoth(expression: string, after: string, timeZone: string) {
  vi.useFakeTimers({ now: new Date(after) });
  const task = cron.schedule(expression, () => undefined, { timezone: timeZone });
  const nodeCron = task.getNextRun()?.toISOString();
  task.destroy();
  vi.useRealTimers();
  return { nodeCron, kaal: nextFireTimes(expression, { after: new Date(after), timeZone })[0]?.toISOString() };
}

it('differs where both day fields are set, and agrees on the advised spelling', () => {
  const [after, firstMonday] = ['2024-01-02T00:00:00Z', '2024-02-05T09:00:00.000Z'];
  expect(nextInBoth('0 9 1-7 * 1', after, 'UTC')).toEqual({ nodeCron: firstMonday, kaal: '2024-01-02T09:00:00.000Z' });
  expect(nextInBoth('0 9 * * 1#1', after, 'UTC')).toEqual({ nodeCron: firstMonday, kaal: firstMonday });
  expect(lint('0 9 1-7 * 1')).toHaveLength(1);
});

it('keeps firing through a repeated hour, where node-cron pauses', () => {
  const hour = ['2024-10-27T00:05:00Z', '2024-10-27T00:50:00Z'].map((after) =>
    nextInBoth('*/15 * * * *', after, 'Europe/Berlin'),
  );
  expect(hour.map(({ kaal }) => kaal)).toEqual(['2024-10-27T00:15:00.000Z', '2024-10-27T01:00:00.000Z']);
  expect(hour.map(({ nodeCron }) => nodeCron)).not.toEqual(hour.map(({ kaal }) => kaal));
});
