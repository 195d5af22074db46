import { ascending } from './field';
import type { Time } from './phrase-clauses';

/** The second, minute and hour fields of a cron expression. */
export type TimeFields = [string, string, string];

/** As few sets of fields as hold just these times: in one, 9:00 and 17:30 would bring 9:30 and 17:00 with them. */
export function groupTimes(times: readonly Time[]): TimeFields[] {
  const groups: TimeFields[] = [];
  for (const second of ascending(times.map((time) => time[2]))) {
    const own = times.filter((time) => time[2] === second);
    const minutesByHours = new Map<string, number[]>();
    for (const minute of ascending(own.map((time) => time[1]))) {
      const hours = ascending(own.filter((time) => time[1] === minute).map((time) => time[0])).join();
      minutesByHours.set(hours, [...(minutesByHours.get(hours) ?? []), minute]);
    }
    for (const [hours, minutes] of minutesByHours) {
      const same = groups.find((group) => group[1] === minutes.join() && group[2] === hours);
      if (same) same[0] += `,${second}`;
      else groups.push([String(second), minutes.join(), hours]);
    }
  }
  return groups;
}

/** The times from the start of a range, `step` seconds apart. Steps of an hour or more may land on its end. */
export function timesWithin([from, to]: readonly [Time, Time], step: number): Time[] {
  const seconds = ([hour, minute, second]: Time): number => hour * 3600 + minute * 60 + second;
  const [start, close] = [seconds(from), seconds(to)];
  const end = (close > start ? close : close + 86_400) - (step < 3600 ? 1 : 0);
  return Array.from({ length: Math.floor((end - start) / step) + 1 }, (_, index): Time => {
    const time = start + index * step;
    return [Math.floor(time / 3600) % 24, Math.floor(time / 60) % 60, time % 60];
  });
}
