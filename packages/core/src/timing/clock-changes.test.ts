import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileCron } from './index';

// The oracle shares nothing with the engine: it reads clock faces from Intl and walks each change minute by minute.

const MINUTE = 60_000;
const FORTNIGHT = 14 * 1440;
const REACH = 26 * 60;
// Samoa skipped a day in 2011, and Russia moved its clocks for good.
const YEARS = [2011, 2026];

interface Change {
  at: number;
  before: number;
  after: number;
}

/** All in minutes. */
function changesOf(timeZone: string): Change[] {
  const face = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  const offset = (minute: number) => Date.parse(`${face.format(minute * MINUTE).replace(' ', 'T')}Z`) / MINUTE - minute;
  const changes: Change[] = [];
  for (const year of YEARS) {
    for (let start = Date.UTC(year, 0) / MINUTE; start < Date.UTC(year + 1, 0) / MINUTE; start += FORTNIGHT) {
      let [low, high] = [start, start + FORTNIGHT];
      const [before, after] = [offset(low), offset(high)];
      if (before === after) continue;
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (offset(middle) === before) low = middle;
        else high = middle;
      }
      changes.push({ at: high, before, after });
    }
  }
  return changes;
}

function walk({ at, before, after }: Change, matches: (wall: number) => boolean, fixed: boolean): number[] {
  const times: number[] = [];
  let latestWall = at - REACH + before;
  for (let minute = at - REACH + 1; minute <= at + REACH; minute++) {
    const wall = minute + (minute < at ? before : after);
    let fires = !fixed && matches(wall);
    while (fixed && latestWall < wall) fires = matches(++latestWall) || fires;
    if (fires) times.push(minute * MINUTE);
  }
  return times;
}

const hourOf = (wall: number) => Math.floor(wall / 60) % 24;

it('follows the rules, and only moves forward, around the clock changes of every zone', () => {
  const changes = Intl.supportedValuesOf('timeZone').flatMap((zone) =>
    changesOf(zone).map((change) => ({ zone, change })),
  );
  expect(changes.length).toBeGreaterThan(400);
  const near = fc.integer({ min: -90, max: 90 });
  const draws = fc.sample(fc.tuple(near, fc.integer({ min: -7_200_000, max: 7_200_000 })), {
    seed: 3,
    numRuns: changes.length,
  });

  for (const [index, { zone, change }] of changes.entries()) {
    const [shift, probe] = draws[index] ?? [0, 0];
    const wall = change.at + change.before + shift;
    const [hour, minute] = [hourOf(wall), wall % 60];
    const schedules: [string, (wall: number) => boolean, boolean][] = [
      [`${minute} ${hour} * * *`, (time) => time % 1440 === wall % 1440, true],
      ['0,30 0-11,13-23 * * *', (time) => time % 30 === 0 && hourOf(time) !== 12, true],
      ['0,30 0-23/1 * * *', (time) => time % 30 === 0, false],
      [`${minute} * * * *`, (time) => time % 60 === minute, false],
      [`*/20 ${hour} * * *`, (time) => time % 20 === 0 && hourOf(time) === hour, false],
    ];
    for (const [cron, matches, fixed] of schedules) {
      const label = `${cron} in ${zone} around ${new Date(change.at * MINUTE).toISOString()}`;
      const recurrence = compileCron(cron, zone);
      const expected = walk(change, matches, fixed);
      const start = (change.at - REACH) * MINUTE;
      const found = expected.map((_, step) => recurrence.next(expected[step - 1] ?? start));
      expect(found, label).toEqual(expected);
      expect(recurrence.count(start, (change.at + REACH) * MINUTE), label).toBe(expected.length);

      for (const after of [-1001, -1, 0, probe].map((distance) => change.at * MINUTE + distance)) {
        expect(recurrence.next(after), label).toBeGreaterThan(after);
        expect(recurrence.count(start, after), label).toBe(expected.filter((time) => time <= after).length);
      }
    }
  }
});
