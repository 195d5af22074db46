import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Kaal, Schedule } from '@kaal/core';
import { comingTimes, internalsOf } from '@kaal/core/internal';
import type { Calendar, Crowd } from '@kaal/dashboard';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const WEEK_HOURS = 7 * 24;
const MOST_SCHEDULES = 1_000;
const NAMED = 20;
const PILE_UPS = 10;

function add(crowds: Map<number, Crowd>, at: number, key: string): void {
  const crowd = crowds.get(at) ?? { at: new Date(at), count: 0, keys: [] };
  crowd.count++;
  if (crowd.keys.length < NAMED && !crowd.keys.includes(key)) crowd.keys.push(key);
  crowds.set(at, crowd);
}

/** The minutes in which the most start together. The same schedules meeting again count as one pile-up. */
function pileUps(minutes: Iterable<Crowd>): Calendar['pileUps'] {
  const found = new Map<string, Calendar['pileUps'][number]>();
  for (const crowd of [...minutes].filter(({ keys }) => keys.length > 1).sort((a, b) => +a.at - +b.at)) {
    const name = JSON.stringify([crowd.count, crowd.keys]);
    const first = found.get(name) ?? { ...crowd, times: 0 };
    found.set(name, { ...first, times: first.times + 1 });
  }
  return [...found.values()].sort((a, b) => b.count - a.count).slice(0, PILE_UPS);
}

/** The coming week by the hour. `offset` is the minutes past UTC's hour at which the reader's hours begin. */
export async function calendar(kaal: Kaal, offset: number): Promise<Calendar> {
  const now = await internalsOf(kaal).now();
  const hourOf = (time: number): number => time - ((time - offset * MINUTE) % HOUR);
  const to = hourOf(now) + WEEK_HOURS * HOUR;
  const declared = await kaal.schedules.list({ source: 'declared', limit: MOST_SCHEDULES });
  const room = MOST_SCHEDULES - declared.items.length;
  const runtime = await kaal.schedules.list({ source: 'runtime', limit: Math.max(1, room) });
  const firing = [...declared.items, ...runtime.items].filter(({ nextFireTime }) => nextFireTime !== null);
  const [hours, minutes] = [new Map<number, Crowd>(), new Map<number, Crowd>()];
  const frequent: Pick<Schedule, 'key' | 'description'>[] = [];
  for (const [index, schedule] of firing.entries()) {
    // The scheduler may share this process.
    if (index % 25 === 24) await nextTurn();
    const { key, description, from } = schedule;
    const inWeek = (most: number): number[] =>
      comingTimes(schedule, new Date(now), most)
        .map(Number)
        .filter((time) => time < to);
    let times = inWeek(from === 'finish' ? 1 : 8);
    if (times.length === 8) times = inWeek(2 * WEEK_HOURS + 1);
    if (times.length > 2 * WEEK_HOURS) frequent.push({ key, description });
    else {
      for (const time of times) {
        add(hours, hourOf(time), key);
        add(minutes, time - (time % MINUTE), key);
      }
    }
  }
  return {
    from: new Date(hourOf(now)),
    to: new Date(to),
    hours: [...hours.values()].sort((a, b) => +a.at - +b.at),
    pileUps: pileUps(minutes.values()),
    frequent,
    more: declared.next !== null || runtime.next !== null,
  };
}
