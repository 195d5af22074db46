const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
const CLOCK = '([01]?\\d|2[0-3]):([0-5]\\d)';
const INTERVAL = new RegExp(
  `^every ([1-9]\\d*) (min(?:ute)?s?|hours?)(?:( synchronized)| from ${CLOCK} to ${CLOCK})?$`,
);
const DAYS = new RegExp(`^(every|[\\w,]+)(?: (?!of )([a-z,]+))?(?: of ([a-z,]+))?(?: ${CLOCK})?$`);

/** Cron expressions for the minutes of a day from `first` to `last`, both included. The range may pass midnight. */
function stepsBetween(first: number, last: number, step: number): string[] {
  const minutesByHour = new Map<number, number[]>();
  for (let time = first; time <= (last < first ? last + 1440 : last); time += step) {
    const hour = Math.floor(time / 60) % 24;
    minutesByHour.set(hour, [...(minutesByHour.get(hour) ?? []), time % 60]);
  }
  const hoursByMinutes = new Map<string, number[]>();
  for (const [hour, minutes] of minutesByHour) {
    hoursByMinutes.set(minutes.join(), [...(hoursByMinutes.get(minutes.join()) ?? []), hour]);
  }
  return [...hoursByMinutes].map(([minutes, hours]) => `${minutes} ${hours.length === 24 ? '*' : hours} * * *`);
}

function onDays(text: string): string | undefined {
  const [, which, names, months = 'month', hour = 0, minute = 0] = DAYS.exec(text) ?? [];
  if (which === undefined) return undefined;
  const short = (list: string): string[] => list.split(',').map((name) => name.slice(0, 3));
  const cron = (day: string, weekday: string): string =>
    `${Number(minute)} ${Number(hour)} ${day} ${months === 'month' ? '*' : short(months)} ${weekday}`;
  if (names === undefined) return /^[\d,]+$/.test(which) ? cron(which, '*') : undefined;
  if (names === 'day') return which === 'every' ? cron('*', '*') : undefined;
  if (!short(names).every((name) => WEEKDAYS.includes(name))) return undefined;
  if (which === 'every') return cron('*', short(names).join());
  const places = which.split(',').map((word) => ORDINALS.indexOf(word) + 1 || Number(/^(\d)[a-z]{2}$/.exec(word)?.[1]));
  if (places.some(Number.isNaN)) return undefined;
  return cron('*', places.flatMap((place) => short(names).map((name) => `${name}#${place}`)).join());
}

/** The timing fields for one of App Engine's schedules, or nothing if it is not in that grammar. */
export function appEngineTiming(schedule: string): Record<string, unknown> | undefined {
  const text = schedule.trim().toLowerCase().split(/\s+/).join(' ').replace(/ ?, ?/g, ',');
  const [, amount, unit = '', synchronized, ...range] = INTERVAL.exec(text) ?? [];
  if (amount === undefined) {
    const cron = onDays(text);
    return cron === undefined ? undefined : { cron };
  }
  // With no range, App Engine counts from the end of the last run.
  if (!synchronized && range[0] === undefined) return { every: `${amount}${unit.charAt(0)}`, from: 'finish' };
  const [fromHour = 0, fromMinute = 0, toHour = 23, toMinute = 59] = synchronized ? [] : range.map(Number);
  const step = Number(amount) * (unit.startsWith('h') ? 60 : 1);
  if (step > 1440) return undefined;
  const crons = stepsBetween(fromHour * 60 + fromMinute, toHour * 60 + toMinute, step);
  return { ...(crons.length === 1 ? { cron: crons[0] } : { when: crons }), overlap: 'skip' };
}
