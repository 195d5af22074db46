import { afterEach, describe, expect, it, vi } from 'vitest';
import { isValid, lint, nextFireTimes, simplify, toHuman } from './index';

const invalid = (cron: string) => `Invalid cron expression '${cron}'. Examples: '*/5 * * * *', '@daily'.`;

afterEach(() => {
  vi.useRealTimers();
});

it.each([nextFireTimes, simplify, toHuman])('%o throws on an invalid expression, the bad field first', (tool) => {
  const error = (message: string) => expect.objectContaining({ code: 'INVALID_CRON', message });
  expect(() => tool('not-a-cron')).toThrow(error(invalid('not-a-cron')));
  expect(() => tool('0 25 * * *')).toThrow(error(`hour '25' is out of range (0-23). ${invalid('0 25 * * *')}`));
});

it('isValid answers for anything', () => {
  expect(['*/5 * * * *', '\uFEFF@Daily\r\n', '0\t0 ? JAN sun'].filter((cron) => !isValid(cron))).toEqual([]);
  expect(['0 0 30 2 *', '', '* '.repeat(600), 5, null, ['* * * * *']].filter(isValid)).toEqual([]);
});

describe('nextFireTimes', () => {
  it('gives five times from now in UTC', () => {
    vi.setSystemTime('2026-01-01T09:00:00Z');
    expect(nextFireTimes('0 9 * * *')).toEqual([2, 3, 4, 5, 6].map((day) => new Date(Date.UTC(2026, 0, day, 9))));
  });

  it.each([
    [{ count: -1 }, 'INVALID_OPTION', 'count: -1'],
    [{ count: 1.5 }, 'INVALID_OPTION', 'count: 1.5'],
    [{ count: 10_001 }, 'LIMIT_EXCEEDED', '10,000'],
    [{ after: new Date(Number.NaN) }, 'INVALID_OPTION', 'an invalid Date'],
    [{ timezone: 'UTC' }, 'INVALID_OPTION', "Did you mean 'timeZone'?"],
    [{ timeZone: 'Mars/Olympus' }, 'INVALID_TIME_ZONE', 'Mars/Olympus'],
    [3, 'INVALID_OPTION', 'got 3'],
  ])('refuses %j', (options, code, text) => {
    expect(() => nextFireTimes('@daily', options as never)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(text) }),
    );
  });
});

it.each([
  ['0 0 * * *', '@daily'],
  [' 0  00 0 ? * * ', '@daily'],
  ['@MIDNIGHT', '@daily'],
  ['@annually', '@yearly'],
  ['0 0 1 jan *', '@yearly'],
  ['0 0 1 * *', '@monthly'],
  ['0 0 * * 7', '@weekly'],
  ['0 */1 * * *', '@hourly'],
  ['0 0-23 * * *', '@hourly'],
  ['0 0-23/1 * * *', '@hourly'],
  ['0  9 * *\tMON', '0 9 * * MON'],
])('simplify(%j) is %s', (cron, simple) => {
  expect(simplify(cron)).toBe(simple);
});

describe('lint', () => {
  it('puts the bad field first', () => {
    expect(lint('*/61 * * * *')).toEqual([
      "minute step '61' is out of range. Allowed step: 1-60.",
      invalid('*/61 * * * *'),
    ]);
    expect(lint('not-a-cron')).toEqual([invalid('not-a-cron')]);
  });

  it.each([
    '*/5 * * * *',
    '@daily',
    '* * * * * *',
    '* 9-17 * * *',
    '5/15 * * * *',
    '0 9-17/5 * * *',
    '0 0 31 1 *',
    '0 0 L * *',
  ])('finds nothing in %s', (cron) => {
    expect(lint(cron, { timeZone: 'Asia/Tokyo' })).toEqual([]);
  });

  it.each([
    ['0 0 13 * 5', 'either one matches'],
    ['0 0 12 ? * 2-6', 'Quartz'],
    ['daily at 9am EST', 'America/New_York'],
    ['0 0 0 1 1 * 2001', 'will not fire again'],
    ['* */5 * * * *', 'fires every second'],
    ['* */2 * * *', 'fires every minute'],
    ['*/7 * * * *', "minute step '7' is uneven"],
    ['0 0-23/5 * * *', "hour step '5' is uneven"],
    ['0 0 */2 * *', "day-of-month step '2' is uneven"],
    ['0 0 31 * *', "day-of-month '31' is skipped"],
    ['0 0 15,30 * *', "day-of-month '30' is skipped"],
  ])('warns of %s', (cron, text) => {
    expect(lint(cron)).toEqual([expect.stringContaining(text)]);
  });

  it('warns of what the clock changes of the coming year skip or repeat', () => {
    vi.setSystemTime('2026-01-01T00:00:00Z');
    const inBerlin = (cron: string) => lint(cron, { timeZone: 'Europe/Berlin' });
    expect(inBerlin('30 2 * * *')).toEqual([
      'A clock change in Europe/Berlin skips 02:30 on 2026-03-29, so it fires at 03:00 instead.',
      'A clock change in Europe/Berlin repeats 02:30 on 2026-10-25, and it fires on the first pass only.',
    ]);
    expect(inBerlin('*/20 2 * * *')).toEqual([
      expect.stringContaining('does not fire'),
      expect.stringContaining('both passes'),
    ]);
    expect(['0 3 * * *', '59 1 * * *', '30 2 * * 1', '*/5 * * * *'].flatMap(inBerlin)).toEqual([]);
  });
});

describe('toHuman', () => {
  it.each([
    ['*/15 * * * *', 'Every 15 minutes'],
    ['0 9 * * 1', 'At 09:00 every Monday'],
    ['30 17 * * sunday', 'At 17:30 every Sunday'],
    ['@daily', 'Daily'],
    ['*/50 * * * *', 'At 0 and 50 minutes past the hour'],
    [
      'DTSTART:20270104T090000\nRRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO',
      'Every 2 weeks on Monday at 09:00, from 2027-01-04',
    ],
    ['@ANNUALLY', 'Yearly'],
    ['0 0 1-31 * 4', 'At 00:00 every day'],
    ['0 17 ? * MON-FRI', 'At 17:00, Monday through Friday'],
    ['5/15 * * * *', 'At 5, 20, 35, and 50 minutes past the hour'],
    ['0 23-1 * * *', 'At 00:00, 01:00 and 23:00'],
    ['0 0 * * 7L', 'At 00:00, on the last Sunday of the month'],
    ['0 0 13 * 5', 'At 00:00, on day 13 of the month; At 00:00 every Friday'],
    ['0 0 1,l * *', 'At 00:00, on day 1 of the month; At 00:00, on the last day of the month'],
  ])('says %s as %s', (cron, words) => {
    expect(toHuman(cron)).toBe(words);
  });

  it('speaks other languages, and refuses one that it does not', () => {
    expect(toHuman('*/15 * * * *', { locale: 'de-AT' })).toBe('Alle 15 Minuten');
    expect(toHuman('*/15 * * * *', { locale: 'pt-br' })).toBe('A cada 15 minutos');
    expect(toHuman('@daily', { locale: 'de' })).toBe('Um 00:00');
    expect(() => toHuman('@daily', { locale: 'xx' })).toThrow("locale: 'xx' is not supported. Use one of af, ar,");
  });
});
