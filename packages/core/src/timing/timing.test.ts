import { expect, it } from 'vitest';
import cases from './fixtures/timing-cases.json';
import { type Calendar, nextFireTimes } from './index';

it.each(cases)('$when gives its reference times', ({ when, timeZone, calendar, sameAs, expected, ...rest }) => {
  const after = new Date(rest.after);
  const count = sameAs ? 80 : 6;
  const union = sameAs?.crons.flatMap((cron) => nextFireTimes(cron, { after, count, timeZone: sameAs.timeZone }));
  const times = nextFireTimes(when, { after, count, timeZone, calendar: calendar as Calendar | undefined });
  expect(times.map((time) => time.toISOString())).toEqual(
    expected ?? [...new Set(union?.map((time) => time.toISOString()))].sort().slice(0, count),
  );
});

const rule = (text: string) => `DTSTART:20270104T090000\nRRULE:${text}`;
const all = (count: number) => Array.from({ length: count }, (_, index) => index).join();

it.each([
  [rule('FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30'), undefined, 'never fire'],
  [rule('FREQ=SECONDLY;INTERVAL=2;BYSECOND=1'), undefined, 'never fire'],
  [rule('FREQ=SECONDLY;COUNT=999999999'), undefined, 'over the limit'],
  [rule(`FREQ=YEARLY;BYDAY=MO,TU;BYHOUR=${all(24)};BYMINUTE=${all(60)};BYSECOND=${all(60)}`), undefined, 'too dense'],
  [rule('FREQ=DAILY;BYDYA=MO'), undefined, "Did you mean 'BYDAY'?"],
  [Array(21).fill(rule('FREQ=DAILY')), undefined, 'limit of 20 RRULE'],
  ['RRULE:FREQ=DAILY', undefined, 'needs a start'],
  [['at 9am Asia/Tokyo', 'at 9am UTC'], undefined, 'two zones'],
  [['at 9am', 'every 7 minutes'], undefined, 'item 2'],
  ['saturday 9am', { exclude: ['sat'] }, 'never fire'],
  ['@daily', { exclude: ['01-01..12-31'] }, 'every day'],
  ['@daily', { exclude: ['2027-01-01..2029-01-01'], shift: 'next' as const }, 'limit of 366 days'],
  ['@daily', { exclude: ['2027-02-30'] }, "'2027-02-30'"],
])('refuses case %#', (when, calendar, message) => {
  expect(() => nextFireTimes(when, { calendar })).toThrow(message);
});

it('takes EXDATE after COUNT, and adds RDATE', () => {
  const when = `${rule('FREQ=DAILY;COUNT=3')}\nEXDATE:20270105T090000\nRDATE:20270201T120000Z`;
  expect(nextFireTimes(when, { after: new Date(0), timeZone: 'Europe/Berlin' })).toEqual(
    ['2027-01-04T08:00Z', '2027-01-06T08:00Z', '2027-02-01T12:00Z'].map((time) => new Date(time)),
  );
});
