import { Cron } from 'croner';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nextFireTimes } from './index';

const from = (words: string) => fc.constantFrom(...words.split(' '));

/** Values, ranges and steps in any combination, whether or not croner takes it. */
function field(value: fc.Arbitrary<string>, suffix = fc.constant(''), special = from('* ?')) {
  const range = fc.tuple(value, value).map((ends) => ends.join('-'));
  const base = fc.oneof(value, value, range, range, special);
  const step = fc.oneof(fc.constant(''), fc.constant(''), from('/1 /2 /3 /05 /7 /12 /24 /31 /60'));
  const item = fc.tuple(base, step, suffix).map((parts) => parts.join(''));
  return fc.oneof(from('* * ?'), item, fc.array(item, { minLength: 1, maxLength: 3 }).map(String));
}

const number = (min: number, max: number) => fc.integer({ min, max }).map(String);
const sometimes = (words: string) => fc.oneof({ arbitrary: fc.constant(''), weight: 3 }, from(words));
const weekday = field(fc.oneof(number(0, 7), from('SUN mon Tue WED thu FRI sat')), sometimes('#1 #3 #5 #L #l L'));
const FIELDS = [
  field(number(0, 59)),
  field(fc.oneof(number(0, 59), from('00 05'))),
  field(number(0, 23)),
  field(number(1, 31), sometimes('W w'), from('* ? L l LW lw')),
  field(fc.oneof(number(1, 12), from('JAN feb Jun JUL dec'))),
  fc.tuple(sometimes('+'), weekday).map((parts) => parts.join('')),
  field(number(2026, 2040)),
];
const PLAIN = ['0', '0', '0', '*', '*', '*', '*'];

// Most fields stay plain, or croner would refuse nearly every draw.
const patterns = fc
  .tuple(fc.tuple(...FIELDS), fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1, maxLength: 3 }), fc.nat(2))
  .map(([fields, odd, form]) =>
    fields
      .map((text, index) => (odd.includes(index) ? text : PLAIN[index]))
      .slice(form === 0 ? 1 : 0, form === 2 ? 7 : 6)
      .join(' '),
  );

const after = new Date('2026-01-15T12:00:00Z');

function cronersTimes(pattern: string): Date[] {
  try {
    return new Cron(pattern, { utcOffset: 0 }).nextRuns(8, after);
  } catch {
    return [];
  }
}

function ownTimes(pattern: string): Date[] | string {
  try {
    return nextFireTimes(pattern, { after, count: 8 });
  } catch (error) {
    return String(error);
  }
}

it('takes every pattern that fires in croner, with the same times', { timeout: 60_000 }, () => {
  const written = ['@yearly', '@ANNUALLY', '@midnight', ' 0  9 * * * ', '2027-01-04T09:00:00', '2027-01-04T09:00:00Z'];
  const taken = [...written, ...fc.sample(patterns, { seed: 5, numRuns: 3000 })]
    // A range from Sunday to SUN is the whole week in croner, and one day in Kaal.
    .filter((pattern) => !/\b(?:0|SUN)-SUN/.test(pattern))
    .map((pattern) => ({ pattern, expected: cronersTimes(pattern), found: ownTimes(pattern) }))
    .filter(({ expected }) => expected.length > 0);
  expect(taken.length).toBeGreaterThan(1000);
  // Quartz's whole form, with weekdays as numbers, is refused: its author and croner mean different days.
  const isQuartz = (pattern: string) => /^(?:\S+ ){3}\? \S+ \S*[1-7]\S* \S+$/.test(pattern);
  const differing = taken.filter(({ pattern, expected, found }) =>
    isQuartz(pattern) && String(found).includes('Quartz') ? false : JSON.stringify(found) !== JSON.stringify(expected),
  );
  expect(differing.map(({ pattern, expected, found }) => `${pattern}: ${JSON.stringify([found, expected])}`)).toEqual(
    [],
  );
});
