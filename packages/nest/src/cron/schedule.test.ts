import { nextFireTimes } from '@kaal/core';
import { CronExpression } from '@nestjs/schedule';
import { CronTime } from 'cron';
import { afterEach, expect, test, vi } from 'vitest';
import { type CronMetadata, scheduleOf } from './schedule';

afterEach(() => vi.useRealTimers());

const translated = (cron: CronMetadata) => scheduleOf(cron, 'Billing.charge', 'UTC', () => {});

/** `cron` is the library with which Nest fires. */
function expectSameTimes(metadata: CronMetadata & { cronTime: string }, now: string, count = 12) {
  vi.useFakeTimers({ now: new Date(now), toFake: ['Date'] });
  const nest = new CronTime(metadata.cronTime, metadata.timeZone, metadata.utcOffset).sendAt(count);
  const { cron = '', timeZone } = translated(metadata);
  expect(nextFireTimes(cron, { after: new Date(now), count, timeZone }), `${metadata.cronTime} as ${cron}`).toEqual(
    nest.map((time) => time.toJSDate()),
  );
}

test('every CronExpression fires when Nest would', () => {
  expect(Object.keys(CronExpression).length).toBeGreaterThan(70);
  for (const cronTime of Object.values(CronExpression)) {
    expectSameTimes({ cronTime, timeZone: 'Asia/Tokyo' }, '2027-01-29T07:58:30Z', 6);
  }
});

test.each([
  ...['@yearly', '@monthly', '@weekly', '@daily', '@hourly', '@minutely', '@SECONDLY', '@weekdays', '@weekends'],
  ...[
    '0 9 1-31 * 1',
    '0 9 */1 * mon',
    '0 9 15 * 0-6',
    '0 9 15 * 1-7',
    '0 9 15 * sun-sat',
    '0 9 15 * */1',
    '0 9 13 * 5',
  ],
  ...['0 9 * * 1/2', '0 9 * * fri/2', '0 9 * * */7', '0 9 * * 5-7', '0 9 */2 * 1', '5/20 0 9 * jan-mar MON-FRI'],
])('%s fires when Nest would', (cronTime) => expectSameTimes({ cronTime, timeZone: 'UTC' }, '2027-01-29T07:58:30Z', 6));

test.each(['2027-03-27T22:30:00Z', '2027-10-30T22:30:00Z'])(
  'the clock change after %s is met as Nest meets it',
  (now) => {
    for (const cronTime of [CronExpression.EVERY_HOUR, CronExpression.EVERY_DAY_AT_2AM]) {
      expectSameTimes({ cronTime, timeZone: 'Europe/Berlin' }, now, cronTime === CronExpression.EVERY_HOUR ? 6 : 1);
    }
  },
);

test.each([0, 60, -300, 840, -720, 330, 345, 570, -570, 270, 390, 525, 210, -210, 765, 2, -5])(
  'a utcOffset of %i minutes is kept, in winter and summer',
  (utcOffset) => {
    for (const cronTime of ['0 0 * * 1', '10 59 23 1 * *', '*/20 * * * *']) {
      expectSameTimes({ cronTime, utcOffset }, '2027-01-29T07:58:30Z');
    }
  },
);

test.each(['UTC+3', 'utc-03:30'])('the zone %s is an offset', (timeZone) => {
  expectSameTimes({ cronTime: '0 9 * * *', timeZone }, '2027-01-29T07:58:30Z');
});

test.each<[CronMetadata, RegExp]>([
  [{ cronTime: '0,45 9 * * *', utcOffset: -210 }, /no time zone has .* -210 minutes/],
  [{ cronTime: '0 9 * * *', utcOffset: 6000 }, /no time zone has/],
  [{ cronTime: '0 9 * * *', utcOffset: 60, timeZone: 'UTC' }, /not both/],
  [{ cronTime: undefined }, /expected an expression or a Date, but got undefined/],
])('%j is refused with its place', (cron, message) => {
  expect(() => translated(cron)).toThrow(message);
  expect(() => translated(cron)).toThrow('@Cron on Billing.charge');
});
