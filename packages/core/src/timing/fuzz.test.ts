import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDuration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import { expressions } from './expressions.fixture';
import { compileCron, isValid, lint, nextFireTimes, parseWhen, simplify, toHuman } from './index';

const NOW = Date.parse('2026-03-28T00:00:00Z');
const from = (words: string) => fc.constantFrom(...words.split(' '));
const joined = (piece: fc.Arbitrary<string>, glue: string, maxLength: number) =>
  fc.array(piece, { minLength: 1, maxLength }).map((pieces) => pieces.join(glue));

/** Checks that each input gives a result or a one-line KaalError, and that the inputs reach both. */
function fuzz<Input>(inputs: fc.Arbitrary<Input>, use: (input: Input) => void, numRuns = 4000): void {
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
  fc.assert(property, { seed: 4, numRuns });
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(numRuns / 20);
}

function useWhen(input: unknown): void {
  const when = parseWhen(input);
  if ('cron' in when) expect(isValid(when.cron)).toBe(true);
  else if ('rules' in when) expect(when.rules.length).toBeGreaterThan(0);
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

/** Every tool takes what one takes, and the times go forward. */
function useTools(input: unknown, calendar?: unknown): void {
  const when = input as string;
  const times = nextFireTimes(when, { after: new Date(NOW), count: 3, calendar: calendar as undefined }).map(Number);
  for (const [index, time] of times.entries()) expect(time).toBeGreaterThan(times[index - 1] ?? NOW);
  expect(toHuman(when)).not.toMatch(/undefined|NaN|null|%s|error/i);
  expect(lint(when).join()).not.toContain('Invalid cron');
}

it('a range, a wrapped or zoned expression, or a list gives times or a KaalError', () => {
  const clause = fc.constantFrom(
    ...'every 20 minutes|every 2 hours|every 1h30m|every 4M|twice a day|from 9am to 5pm|22:30-6:15|except sunday|weekdays|at 9:00 and 17:30|starting at minute 5|every night|dec 25|from the 1st to the 5th|at half past six|EST'.split(
      '|',
    ),
  );
  const wrapped = fc
    .tuple(
      from('cron(%) rate(%) TZ=UTC_% CRON_TZ=a/b_% %_Asia/Tokyo @every_% at(%) "%"'),
      fc.oneof(expressions, clause, scrap),
    )
    .map(([form, text]) => form.replaceAll('_%', ' %').replace('%_', '% ').replace('%', text));
  const item = fc.oneof(joined(clause, ' ', 3), wrapped);
  fuzz(
    fc.oneof(item, fc.array(fc.oneof(item, clause, fc.anything({ maxDepth: 1 })), { maxLength: 3 })),
    useTools,
    1500,
  );
});

it('an RRULE gives times or a KaalError', { timeout: 60_000 }, () => {
  const part = from(
    'INTERVAL=3 INTERVAL=0 COUNT=5 COUNT=1e9 UNTIL=20270101 UNTIL=1 BYDAY=MO,FR BYDAY=-1SU BYDAY= BYMONTH=2 BYMONTHDAY=-1 BYYEARDAY=366 BYWEEKNO=53 BYHOUR=2 BYSECOND=60 BYSETPOS=-1 WKST=SU wkst=__proto__ =',
  );
  const lines = fc.tuple(
    from(
      'DTSTART:20260101T023000 DTSTART;TZID=Europe/Berlin:20260329T023000 DTSTART;VALUE=DATE:20260131 DTSTART:20260230',
    ),
    fc
      .tuple(
        from('SECONDLY HOURLY DAILY weekly MONTHLY YEARLY'),
        joined(fc.oneof({ arbitrary: part, weight: 9 }, scrap), ';', 3),
      )
      .map(([frequency, parts]) => `RRULE:FREQ=${frequency};${parts}`),
    fc.oneof(fc.constant(''), from('EXDATE:20260401 RDATE:20260402T000000Z EXDATE;TZID=: EXRULE:FREQ=DAILY')),
  );
  fuzz(
    lines.map((texts) => texts.join('\n')),
    useTools,
    1500,
  );
});

it('a calendar gives times or a KaalError', () => {
  const day = from('sat SUN mon-fri 12-25 02-29 13-01 2026-03-29 2026-02-30 0000-01-01 9999-12-31 weekends');
  const exclude = fc.array(fc.oneof(day, day, joined(day, '..', 3), scrap), { maxLength: 3 });
  const calendar = fc.record({ exclude, shift: from('next previous next back') }, { requiredKeys: ['exclude'] });
  const inputs = fc.tuple(
    from('@daily @yearly rate(5hours) rate(7days)'),
    fc.oneof(calendar, calendar, fc.anything({ maxDepth: 1 })),
  );
  fuzz(inputs, ([when, days]) => useTools(when, days), 1500);
});

it('a duration gives whole milliseconds or a KaalError', () => {
  const piece = fc.oneof(from('1h 30m 5_minutes 2s 1.5d _and_ PT1H'), from('1h 2s'), scrap);
  fuzz(joined(piece, '', 3), (text) => expect(parseDuration(text.replaceAll('_', ' ')) % 1).toBe(0));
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
