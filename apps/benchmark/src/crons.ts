import type { Cron } from './contenders/contender';

export interface Burst {
  readonly count: number;
  /** The times at which all are due: less than a minute apart or, for `minutes`, on whole minutes. */
  readonly dueAt: readonly number[];
  readonly style: 'seconds' | 'minutes' | 'mixed';
}

const ZONES = Intl.supportedValuesOf('timeZone').filter((_, index) => index % 10 === 0);

function wallTime(time: number, timeZone: string): { day: number; hour: number; minute: number } {
  const format = new Intl.DateTimeFormat('en', {
    timeZone,
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    hourCycle: 'h23',
  });
  const part = (type: string): number => Number(format.formatToParts(time).find((one) => one.type === type)?.value);
  return { day: part('day'), hour: part('hour'), minute: part('minute') };
}

/** Schedules that fall due together. `mixed` gives each its own expression, in one of some forty zones. */
export function cronsOf({ count, dueAt, style }: Burst): Cron[] {
  const [first = 0] = dueAt;
  const seconds = dueAt.map((time) => new Date(time).getUTCSeconds()).join(',');
  const straddles = Math.floor(first / 60_000) !== Math.floor(Math.max(...dueAt) / 60_000);
  const zones = (style === 'mixed' ? ZONES : ['UTC']).map((timeZone) => ({ timeZone, ...wallTime(first, timeZone) }));
  return Array.from({ length: count }, (_, index) => {
    const { timeZone = 'UTC', day = 1, hour = 0, minute = 0 } = zones[index % zones.length] ?? {};
    let cron = `${seconds} ${straddles ? '* *' : `${minute} ${hour}`} * * *`;
    if (style === 'minutes') cron = `${dueAt.map((time) => new Date(time).getUTCMinutes()).join(',')} * * * *`;
    if (style === 'mixed') {
      const [a, b, c] = [2 + (index % 50), 1 + (Math.floor(index / 50) % 20), Math.floor(index / 1000)];
      cron = `${seconds} ${minute},${(minute + a) % 60} ${hour},${(hour + b) % 24} ${day},${1 + ((day + c) % 28)} * *`;
    }
    return { key: `schedule-${index}`, cron, timeZone };
  });
}
