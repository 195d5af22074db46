import fc from 'fast-check';
import { expect, it } from 'vitest';
import { KaalError } from '../basics/errors';
import { expressions } from './expressions.fixture';
import { compileCron, isValid, lint, parseWhen, simplify, toHuman } from './index';

const NOW = Date.parse('2026-03-28T00:00:00Z');
const from = (words: string) => fc.constantFrom(...words.split(' '));
const joined = (piece: fc.Arbitrary<string>, glue: string, maxLength: number) =>
  fc.array(piece, { minLength: 1, maxLength }).map((pieces) => pieces.join(glue));

/** Checks that each input gives a result or a one-line KaalError, and that the inputs reach both. */
function fuzz<Input>(inputs: fc.Arbitrary<Input>, use: (input: Input) => void): void {
  const seen = { accepted: 0, refused: 0 };
  const property = fc.property(inputs, (input) => {
    try {
      use(input);
      seen.accepted++;
    } catch (error) {
      if (!(error instanceof KaalError)) throw error;
      expect(error.message).toMatch(/^[^\n\r]{10,700}$/);
      seen.refused++;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 4000 });
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(200);
}

function useWhen(input: unknown): void {
  const when = parseWhen(input);
  if ('cron' in when) expect(isValid(when.cron)).toBe(true);
  else expect(when.every > 0 && when.every % 1000 === 0).toBe(true);
}

const scrap = joined(
  from('* ? , - / # L l W 0 00 1 2 5 7 12 29 31 59 60 1e3 99999999999999999999 mon FRI Feb ٣ \0'),
  '',
  4,
);
const odd = from('L-0 l-03 lw 01W 31w,L 5#l friL,1 SUN#5 7/2 6-0 5-1/2 22-2/3 0-7 */1 */7 */12 3/1 *,1 dec-feb 1-1/5');

it('a cron expression gives a next time and a description, or a KaalError', () => {
  const altered = fc.tuple(expressions, fc.nat(6), fc.oneof(scrap, odd)).map(([cron, index, text]) => {
    return cron
      .split(' ')
      .with(index % 6, text)
      .slice(index === 6 ? 1 : 0)
      .join(' ');
  });
  fuzz(
    fc.oneof({ arbitrary: altered, weight: 5 }, expressions, fc.string({ unit: 'binary' }), fc.anything()),
    (input) => {
      const cron = input as string;
      expect(lint(cron).at(-1)?.startsWith('Invalid cron') ?? false).toBe(!isValid(cron));
      const next = compileCron(cron, 'Europe/Berlin').next(NOW);
      expect(next).toBeGreaterThan(NOW);
      expect(compileCron(simplify(cron), 'Europe/Berlin').next(NOW)).toBe(next);
      expect(toHuman(cron)).not.toMatch(/undefined|NaN|null|%s|error/i);
    },
  );
});

it('a phrase gives a valid timing or a KaalError', () => {
  const word = from(
    'every at on the of in and , to from 0 1 5 90 1st 32nd second last day month monday may 9am 17:30 99:99 UTC a/b',
  );
  const clause = fc.constantFrom(
    ...'every day|every 7 hours|every 2 months|yearly|every 10 seconds|at noon|at 9 and 17|at minute 5|on the 31st|on fridays|the last sunday|of the month|in feb|Asia/Tokyo'.split(
      '|',
    ),
  );
  fuzz(
    fc.oneof(joined(fc.oneof(word, clause), ' ', 6), joined(clause, ' ', 3), fc.string({ unit: 'binary' })),
    useWhen,
  );
});

it('fields give a valid timing or a KaalError', () => {
  const value = fc.oneof(fc.nat(12), fc.array(fc.nat(32)), scrap, odd, fc.anything({ maxDepth: 1 }));
  fuzz(
    fc.oneof(fc.dictionary(from('second minute hour day month weekday year'), value, { maxKeys: 3 }), fc.anything()),
    useWhen,
  );
});

it.each(['1,', '1st and ', 'mon, ', 'mon-', '9am, ', 'at 1 and ', '1 am and ', 'the last day, ', '9', ' ', 'l'])(
  'a long run of %j that ends badly is refused',
  (piece) => {
    const text = `${piece.repeat(Math.floor(980 / piece.length))}!`;
    for (const input of [text, `at ${text}`, `every ${text}`, `* * * * ${text}`]) {
      expect(() => parseWhen(input)).toThrow(KaalError);
    }
  },
);
