import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatDuration, parseDuration } from './duration';
import { KaalError } from './errors';

const CENTURY = 36_525 * 86_400_000;

describe('parseDuration', () => {
  it.each([
    ['500ms', 500],
    ['30s', 30_000],
    ['10m', 600_000],
    ['2h', 7_200_000],
    ['1d', 86_400_000],
    ['1w', 604_800_000],
    ['0s', 0],
    ['1h30m', 5_400_000],
    ['5 minutes', 300_000],
    ['1 hour and 30 mins', 5_400_000],
    ['PT1H30M', 5_400_000],
    ['1.1s', 1100],
    ['.5h', 1_800_000],
    ['\uFEFF 2 H\r\n', 7_200_000],
    ['36525d', CENTURY],
  ])('reads %j', (text, ms) => {
    expect(parseDuration(text, 'timeout')).toBe(ms);
  });

  it.each([
    [30, "timeout: 30 needs a unit. Write '30s' for seconds or '30ms' for milliseconds."],
    ['30', "timeout: '30' needs a unit."],
    ['36526d', 'over the limit of 100 years'],
    ...['1M', '-5s', '30m1h', '1y', 's', '', `${'1'.repeat(9999)}s`, -1, Number.NaN, null, undefined, {}].map(
      (value) => [value, 'is not a duration'],
    ),
  ])('refuses case %#', (value, text) => {
    expect(() => parseDuration(value, 'timeout')).toThrow(
      expect.objectContaining({ code: 'INVALID_DURATION', message: expect.stringContaining(String(text)) }),
    );
  });

  it('gives whole milliseconds or a KaalError for anything', () => {
    const piece = fc.constantFrom('0', '1', '25', '999999999', '.', '-', 'e', ' ', '\n', '٣');
    const unit = fc.constantFrom('ms', 's', 'm', 'M', 'h', 'D', 'w', 'y', '');
    const nearly = fc.tuple(fc.array(piece, { maxLength: 3 }), unit).map(([pieces, end]) => pieces.join('') + end);
    let accepted = 0;
    const property = fc.property(
      fc.oneof(nearly, fc.string({ unit: 'binary' }), fc.anything({ withBigInt: true })),
      (value) => {
        try {
          const ms = parseDuration(value, 'timeout');
          accepted++;
          return Number.isInteger(ms) && ms >= 0 && ms <= CENTURY;
        } catch (error) {
          return error instanceof KaalError && /^timeout: [^\n]+$/.test(error.message);
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 5000 });
    expect(accepted).toBeGreaterThan(100);
  });
});

describe('formatDuration', () => {
  it.each([
    [0, '0s'],
    [1500, '1500ms'],
    [90_000, '90s'],
    [7_200_000, '2h'],
    [604_800_000, '7d'],
  ])('writes %d as %s', (ms, text) => {
    expect(formatDuration(ms)).toBe(text);
  });

  it('is read back exactly', () => {
    const spans = fc.tuple(fc.nat(36_525), fc.constantFrom(1, 1000, 60_000, 3_600_000, 86_400_000));
    fc.assert(
      fc.property(spans, ([count, unit]) => parseDuration(formatDuration(count * unit), 'span') === count * unit),
      { seed: 6 },
    );
  });
});
