import { expect, test } from 'vitest';
import { createKaal } from '../../index';

const good = { key: 'backup', cron: '@daily', enqueue() {} };

test.each([
  [{ timezone: 'UTC' }, "Unknown option 'timezone' for schedule 'backup'. Did you mean 'timeZone'?"],
  [{ cron: '0 25 * * *' }, "cron for schedule 'backup': hour '25' is out of range (0-23)."],
  [{ cron: '0 0 30 2 *' }, "cron for schedule 'backup'"],
  [{ timeZone: 'Europe/Berlni' }, "timeZone for schedule 'backup'"],
  [{ every: '1h' }, 'it has cron and every'],
  [{ cron: undefined, every: 90 }, "90 needs a unit. Write '90s'"],
  [{ cron: undefined, every: '1500ms' }, 'a whole number of seconds'],
  [{ enqueue: undefined }, 'Give one of enqueue, job'],
  [{ key: 'k'.repeat(201) }, 'over the limit of 200 characters'],
  [{ key: 'a\nb' }, "without control characters or half an emoji, but got 'a\\nb'"],
  [{ overlap: 'skp' }, "Did you mean 'skip'?"],
  [{ startAt: '2030-01-01 09:00' }, 'a time with its offset'],
  [{ startAt: '2030-02-30' }, 'a time with its offset'],
  [{ startAt: '2030-02-01', endAt: '2030-01-01' }, 'is before its startAt'],
  [{ from: 'finish' }, 'goes only with every'],
  [{ payload: 1 }, 'needs a job'],
])('%j is refused at once', (change, message) => {
  expect(() => createKaal().register({ ...good, ...change })).toThrow(message);
});

test('keys are case-sensitive, count code points, and cannot be registered twice', () => {
  const kaal = createKaal();
  for (const key of ['backup', 'Backup', '😀'.repeat(200)]) kaal.register({ ...good, key });
  expect(() => kaal.register(good)).toThrow("Schedule 'backup' is already registered.");
});

test.each([
  [{ tickinterval: 1 }, "Did you mean 'tickInterval'?"],
  [{ retention: 7 }, "Write '7s'"],
  [{ queues: { mail: { concurrency: 0 } } }, "concurrency for queue 'mail'"],
  [{ namespace: 'a b' }, 'namespace for Kaal'],
  [
    { backend: 'redis://:secret@host' },
    /^backend for Kaal: expected a backend, such as redisBackend\(url\) or sqlBackend\(url\)\.$/,
  ],
])('the setting %j is refused at once', (options, message) => {
  expect(() => createKaal(options)).toThrow(message);
});
