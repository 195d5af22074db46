import { preference } from './preferences';

export const MINUTE = 60_000;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = 24 * HOUR;

export const count = (value: number): string => value.toLocaleString('en');
export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** Two units at most: `850ms`, `4.2s`, `3m 20s`, `2d 4h`. */
export function span(ms: number): string {
  if (ms < 1_000) return `${Math.max(0, Math.round(ms))}ms`;
  if (ms < MINUTE) return `${ms < 10_000 ? Number((ms / 1_000).toFixed(1)) : Math.floor(ms / 1_000)}s`;
  const [large, small, names] = ms < HOUR ? [MINUTE, 1_000, 'ms'] : ms < DAY ? [HOUR, MINUTE, 'hm'] : [DAY, HOUR, 'dh'];
  const rest = Math.floor((ms % large) / small);
  return `${Math.floor(ms / large)}${names[0]}${rest > 0 ? ` ${rest}${names[1]}` : ''}`;
}

export function relative(time: number, now: number): string {
  const distance = Math.abs(now - time);
  if (distance < 1_000) return 'now';
  const text = span(distance - (distance % (distance < 10 * MINUTE ? 1_000 : MINUTE)));
  return time < now ? `${text} ago` : `in ${text}`;
}

/** The zone in which times are shown and typed: the browser's, unless UTC was chosen. */
export const shownZone = (): string => (preference('zone') === 'utc' ? 'UTC' : localZone);
export const localZone: string = new Intl.DateTimeFormat().resolvedOptions().timeZone;

const formats = new Map<string, Intl.DateTimeFormat>();

/** `2030-03-01 09:00:00`, which is how Swedish writes it. */
export function stamp(time: string | number, timeZone: string = shownZone()): string {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'medium', timeZone });
  formats.set(timeZone, format);
  return format.format(new Date(time));
}

export const hourMinute = (time: number): string => stamp(time).slice(11, 16);

/** To and from the value of a `datetime-local` input. */
export const toInput = (time: string | number): string => stamp(time).replace(' ', 'T');
export const fromInput = (value: string): string => new Date(shownZone() === 'UTC' ? `${value}Z` : value).toISOString();

/** The instants at which the shown zone's clocks read this: two in an hour that they repeat. */
export function instantsOf(value: string): number[] {
  if (!Date.parse(value)) return [];
  const first = Date.parse(fromInput(value));
  return [
    first,
    ...[HOUR / 2, HOUR, 2 * HOUR].map((shift) => first + shift).filter((time) => stamp(time) === stamp(first)),
  ];
}

/** As in `GMT-5`. */
export function offsetName(time: number): string {
  const parts = new Intl.DateTimeFormat('en', { timeZone: shownZone(), timeZoneName: 'shortOffset' }).formatToParts(
    time,
  );
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** An empty field is no value. */
export function fromJsonInput(text: string, what: string): unknown {
  try {
    return text.trim() === '' ? undefined : JSON.parse(text);
  } catch (error) {
    throw new Error(`${what} is not JSON. ${(error as Error).message}`);
  }
}
