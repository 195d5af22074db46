import { KaalError } from './errors';
import { show } from './show';

/** A span of time with its unit, such as `'500ms'`, `'30s'`, `'10m'`, `'2h'`, `'1d'` or `'1w'`. */
export type Duration = `${number}${'ms' | 's' | 'm' | 'h' | 'd' | 'w'}`;

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
const LONGEST = 36_525 * 864e5;

/**
 * A duration in whole milliseconds. `name` says where it was given, for the error.
 *
 * @example
 * parseDuration('1.5s'); // 1500
 */
export function parseDuration(value: unknown, name = 'Duration'): number {
  const text = typeof value === 'string' && value.length <= 32 ? value.trim() : '';
  // A lone capital M could mean months, so it is the one spelling that is not folded.
  const match = text.endsWith('M') ? null : /^(\d+(?:\.\d+)?|\.\d+) ?(ms|[smhdw])$/.exec(text.toLowerCase());
  const unit = UNITS[match?.[2] ?? ''];
  if (!match || !unit) {
    const bare = typeof value === 'number' || /^\d+$/.test(text) ? Number(value) : Number.NaN;
    const advice =
      bare >= 0 && Number.isFinite(bare)
        ? `needs a unit. Write '${bare}s' for seconds or '${bare}ms' for milliseconds`
        : "is not a duration. Write a number and one of ms, s, m, h, d, w, such as '30s' or '2h'";
    throw new KaalError('INVALID_DURATION', `${name}: ${show(value)} ${advice}.`);
  }
  const ms = Math.round(Number(match[1]) * unit);
  if (ms > LONGEST) throw new KaalError('INVALID_DURATION', `${name}: ${show(value)} is over the limit of 100 years.`);
  return ms;
}

/** The shortest exact spelling of a number of milliseconds, in days at most. */
export function formatDuration(ms: number): Duration {
  const unit = (['d', 'h', 'm', 's'] as const).find((name) => ms % (UNITS[name] ?? 1) === 0) ?? 'ms';
  return ms === 0 ? '0s' : `${ms / (UNITS[unit] ?? 1)}${unit}`;
}
