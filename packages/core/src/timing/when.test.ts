import { describe, expect, it } from 'vitest';
import { parseWhen } from './index';

const refusal = (text: string, code = 'INVALID_CRON') =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

describe('a phrase', () => {
  it.each([
    ['monday 9am', '0 9 * * 1'],
    ['every weekday at 17:30', '30 17 * * 1-5'],
    ['every day at 2:30am', '30 2 * * *'],
    ['every hour', '0 * * * *'],
    ['every 5 minutes', '*/5 * * * *'],
    ['every five minutes', '*/5 * * * *'],
    ['every second', '* * * * * *'],
    ['every 15s', '*/15 * * * * *'],
    ['every 120 minutes', '0 */2 * * *'],
    ['every 24 hours', '0 0 * * *'],
    ['at 5am every day', '0 5 * * *'],
    ['every hour at minute 12', '12 * * * *'],
    ['every hour on the hour', '0 * * * *'],
    ['every minute at second 30', '30 * * * * *'],
    ['every day at noon', '0 12 * * *'],
    ['daily at midnight', '0 0 * * *'],
    ['at 12am and 12pm', '0 0,12 * * *'],
    ['at 9:00:30', '30 0 9 * * *'],
    ['every monday and thursday at 9:00 and 17:00', '0 9,17 * * 1,4'],
    ['\uFEFF Each MON, Wed,and  Fridays at 9 P.M.\r\n', '0 21 * * 1,3,5'],
    ['from friday to monday at 9', '0 9 * * 5-1'],
    ['every 30 minutes on weekends', '*/30 * * * 0,6'],
    ['every week', '0 0 * * 0'],
    ['every month on the 1st at 3am', '0 3 1 * *'],
    ['every month on day 2 at 10:00', '0 10 2 * *'],
    ['the 15th and the last day of the month at 11pm', '0 23 15,L * *'],
    ['every second monday of the month', '0 0 * * 1#2'],
    ['on the first and last friday of every month', '0 0 * * 5#1,5L'],
    ['every 3 months', '0 0 1 */3 *'],
    ['every year on march 1st', '0 0 1 3 *'],
    ['every day in december', '0 0 * 12 *'],
    ['0 9 * * MON/2', '0 9 * * MON/2'],
    ['@daily', '@daily'],
    ['at the end of each month @ 5pm', '0 17 L * *'],
    ['start of the month at quarter past nine', '15 9 1 * *'],
    ['at the top of the hour M-F', '0 * * * 1-5'],
    ['every 4M', '0 0 1 */4 *'],
    ['every 5 minutes from 9am to 5pm', '*/5 9-16 * * *'],
    ['every 2 hours between 9:30 and 17:30', '30 9,11,13,15,17 * * *'],
    ['every weekday 8am to 5pm on the minute', '* 8-16 * * 1-5'],
    ['every day except sunday at half past six', '30 6 * * 1,2,3,4,5,6'],
    ['the last business day of the month at 17h30', '30 17 LW * *'],
    ['every 5 days starting at day 3', '0 0 3/5 * *'],
    ['every day at zero dark twenty', '20 0 * * *'],
    ['four times an hour', '*/15 * * * *'],
    ['twice a day at 9am and 5pm', '0 9,17 * * *'],
    ['every hour at :15', '15 * * * *'],
    ['cron(0 18 ? * 6L 2030)', '0 0 18 ? * FRIL 2030'],
  ])('%j is %s', (phrase, cron) => {
    expect(parseWhen(phrase)).toStrictEqual({ cron });
  });

  it.each([
    ['every 90 minutes', 5400],
    ['every 1h30m', 5400],
    ['@every 5m', 300],
    ['every 45 seconds', 45],
    ['every 90 seconds', 90],
    ['every 5 hours', 18_000],
    ['every 2 days Europe/Berlin', 172_800],
    ['every 2 weeks', 1_209_600],
  ])('%s is a true interval', (phrase, seconds) => {
    expect(parseWhen(phrase)).toStrictEqual({ every: seconds * 1000 });
  });

  it.each([
    ['every day at 9am in America/New_York', '0 9 * * *', 'America/New_York'],
    ['monday 9am asia/kolkata', '0 9 * * 1', 'Asia/Kolkata'],
    ['0 9 * * 1 Etc/GMT+5', '0 9 * * 1', 'Etc/GMT+5'],
    ['@daily utc', '@daily', 'UTC'],
  ])('%s carries a zone', (phrase, cron, timeZone) => {
    expect(parseWhen(phrase)).toStrictEqual({ cron, timeZone });
  });

  it.each([
    ['', 'empty'],
    ['every day at teatime', "'at teatime' was not understood. Examples: 'monday 9am'"],
    ['monday 9am friday 5pm', 'a schedule of its own'],
    ['at 3 and 5pm', "'3' needs am or pm"],
    ['at 13pm', "hour '13' is out of range (1-12)"],
    ['at 25:00', "hour '25' is out of range (0-23)."],
    ['0 25 * * *', "hour '25' is out of range (0-23)."],
    ['every second monday', "add 'of the month'"],
    ['every second day', 'not understood'],
    ['every second of the month', 'not understood'],
    ['every 2nd day', 'not understood'],
    ['every 2 weeks on monday', 'cannot keep to times or days'],
    ['every 2 days at 9am', 'cannot keep to times or days'],
    ['every hour at 9am', 'cannot have a time of day'],
    ['every 5 minutes at minute 2', 'needs an interval in hours'],
    ['every 5 minutes from 9 to 5', 'needs am and pm'],
    ['1h30m', 'a length of time'],
    ['every other monday', 'use an RRULE'],
    ['EVERY 4M', 'minutes or months'],
    ['every night at 11', 'write am or pm'],
    ['every friday on the 13th', 'either'],
    ['every month on monday', 'which of those weekdays'],
    ['every year on the 5th', 'which month'],
    ['in may at 9am', 'which day'],
    ['every 5 months', 'must divide the year'],
    ['every 2 years', 'cannot count years'],
    ['every 0 minutes', 'zero'],
    [`every ${'9'.repeat(400)} days`, '100 years'],
    ['february 30th', 'never fire'],
    ['at 9am PST', "'pst' was not understood"],
  ])('case %# is refused', (phrase, text) => {
    expect(() => parseWhen(phrase)).toThrow(refusal(text));
  });

  it('names a mistyped zone and the length limit', () => {
    expect(() => parseWhen('at 9am Europe/Berln')).toThrow(refusal("'Europe/Berlin'", 'INVALID_TIME_ZONE'));
    expect(() => parseWhen('at 9am'.padEnd(1001))).toThrow(refusal('1,000', 'LIMIT_EXCEEDED'));
  });
});

describe('fields', () => {
  it.each([
    [{ weekday: 'tue', hour: [9, 16], minute: 30 }, '30 9,16 * * tue'],
    [{ second: 15 }, '15 * * * * *'],
    [{ minute: 0, hour: undefined }, '0 * * * *'],
    [{ hour: 0 }, '0 0 * * *'],
    [{ weekday: 0, minute: 30 }, '30 0 * * 0'],
    [{ weekday: 'mon-fri', hour: '*' }, '0 * * * mon-fri'],
    [{ day: [1, 'last'] }, '0 0 1,L * *'],
    [{ month: 'March' }, '0 0 1 March *'],
    [{ month: 3, weekday: 1 }, '0 0 * 3 1'],
  ])('%j is %s', (fields, cron) => {
    expect(parseWhen(fields)).toStrictEqual({ cron });
  });

  it.each([
    [{}, 'no field'],
    [{ hours: 9 }, "Did you mean 'hour'?"],
    [{ hour: 24 }, "hour '24' is out of range (0-23)."],
    [{ hour: -1 }, 'hour -1'],
    [{ hour: 1.5 }, 'hour 1.5'],
    [{ hour: null }, 'hour null'],
    [{ hour: [] }, 'hour must list'],
    [{ minute: '1 2' }, "minute '1 2'"],
    [{ day: 13, weekday: 'fri' }, 'cannot be combined'],
    [{ day: 30, month: 2 }, 'never fire'],
    [[['monday']], 'got a list'],
    [null, 'got null'],
  ])('%j is refused', (fields, text) => {
    expect(() => parseWhen(fields)).toThrow(refusal(text));
  });
});
