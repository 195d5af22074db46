import { KaalError } from './errors';
import { show } from './show';

type Short = 'ms' | 's' | 'm' | 'h' | 'd' | 'w';
type Word = `${'millisecond' | 'second' | 'sec' | 'minute' | 'min' | 'hour' | 'hr' | 'day' | 'week'}${'' | 's'}`;

/** A span of time with its unit, such as `'500ms'`, `'30s'`, `'10m'`, `'2h'`, `'1d'`, `'1w'`, `'1h30m'` or `'5 minutes'`. */
export type Duration = `${number}${Short}` | `${number} ${Word}` | `${number}${Short}${number}${Short}`;

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
const PART =
  /(\d+(?:\.\d+)?|\.\d+)\s*(ms|millis(?:econds?)?|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:eeks?)?)(?![a-z])(?:,?\s*(?:and\s+)?(?=\d))?/gy;
const LONGEST = 36_525 * 864e5;

/**
 * A duration in whole milliseconds. `name` says where it was given, for the error.
 *
 * @example
 * parseDuration('1.5s'); // 1500
 */
export function parseDuration(value: unknown, name = 'Duration'): number {
  const text = typeof value === 'string' && value.length <= 64 ? value.trim() : '';
  const ms = readDuration(text);
  if (ms === undefined) {
    const bare = typeof value === 'number' || /^\d+$/.test(text) ? Number(value) : Number.NaN;
    const advice =
      bare >= 0 && Number.isFinite(bare)
        ? `needs a unit. Write '${bare}s' for seconds or '${bare}ms' for milliseconds`
        : "is not a duration. Write a number and one of ms, s, m, h, d, w, such as '30s', '2h' or '1h30m'";
    throw new KaalError('INVALID_DURATION', `${name}: ${show(value)} ${advice}.`);
  }
  if (ms > LONGEST) throw new KaalError('INVALID_DURATION', `${name}: ${show(value)} is over the limit of 100 years.`);
  return ms;
}

/** The milliseconds of parts that go from larger units to smaller, or of ISO 8601's `PT1H30M`. */
export function readDuration(text: string): number | undefined {
  const iso = /^P(\d+W)?(\d+D)?(?:T(\d+H)?(\d+M)?([\d.]+S)?)?$/.exec(text);
  // A lone capital M could mean months, so it is the one spelling that is not folded.
  if (!iso && /\d\s*M(?![a-z])/.test(text.replace(/M[SI]/g, 'x'))) return undefined;
  const lower = (iso ? iso.slice(1).join('') : text).toLowerCase();
  let [total, read, last] = [0, 0, Number.POSITIVE_INFINITY];
  for (const [whole, amount, word = ''] of lower.matchAll(PART)) {
    const unit = UNITS[/^(ms|milli)/.test(word) ? 'ms' : word.charAt(0)] ?? last;
    if (unit >= last) return undefined;
    [total, read, last] = [total + Number(amount) * unit, read + whole.length, unit];
  }
  return read > 0 && read === lower.length ? Math.round(total) : undefined;
}

/** The shortest exact spelling of a number of milliseconds, in days at most. */
export function formatDuration(ms: number): Duration {
  const unit = (['d', 'h', 'm', 's'] as const).find((name) => ms % (UNITS[name] ?? 1) === 0) ?? 'ms';
  return ms === 0 ? '0s' : `${ms / (UNITS[unit] ?? 1)}${unit}`;
}
