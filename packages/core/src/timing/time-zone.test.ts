import { expect, it } from 'vitest';
import { checkTimeZone } from './index';

it('restores the case of every zone, and keeps the name that was given', () => {
  const aliases = 'UTC Etc/UTC GMT Asia/Kolkata Europe/Kyiv US/Eastern Etc/GMT+5 EST5EDT NZ-CHAT Mexico/BajaSur Japan';
  for (const name of [...Intl.supportedValuesOf('timeZone'), ...aliases.split(' ')]) {
    expect([checkTimeZone(name.toLowerCase()), checkTimeZone(name.toUpperCase())]).toEqual([name, name]);
  }
});

it.each([
  ['Europe/Berln', 'Europe/Berlin'],
  ['berlin', 'Europe/Berlin'],
  ['America/New York', 'America/New_York'],
  ['Asia/Kolkatta', 'Asia/Kolkata'],
  ['Europe/Tokyo', 'Asia/Tokyo'],
])('answers %s with %s', (zone, near) => {
  expect(() => checkTimeZone(zone)).toThrow(`Unknown time zone '${zone}'. Did you mean '${near}'?`);
});

it.each(['', 'BST', 'IST', 'PST', '+05:30', 'local', 'x'.repeat(9999), 5, null, undefined, {}])(
  'refuses case %#',
  (zone) => {
    expect(() => checkTimeZone(zone)).toThrow(
      expect.objectContaining({ code: 'INVALID_TIME_ZONE', message: expect.stringContaining('Use an IANA name') }),
    );
  },
);
