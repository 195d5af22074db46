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
