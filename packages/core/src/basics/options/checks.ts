import { formatDuration, parseDuration } from '../duration';
import { KaalError } from '../errors';
import { show } from '../show';
import { didYouMean } from './nearest';
import { type Check, invalid } from './read-options';

const LONGEST_NAME = 200;
/** The start of the year 3000, which still fits the time in a run's id. */
const LATEST_TIME = 32_503_680_000_000;

export const flag: Check<boolean> = (value, name) => {
  if (typeof value !== 'boolean') throw invalid(name, value, 'true or false');
  return value;
};

export const text: Check<string> = (value, name) => {
  if (typeof value !== 'string') throw invalid(name, value, 'a string');
  return value;
};

/** A key, or the name of a job or queue: what every backend can store and give back intact. */
export const identifier: Check<string> = (value, name) => {
  if (typeof value !== 'string' || value === '') throw invalid(name, value, 'a string that is not empty');
  if (value.length > LONGEST_NAME && (value.length > 2 * LONGEST_NAME || [...value].length > LONGEST_NAME)) {
    throw new KaalError('LIMIT_EXCEEDED', `${name}: ${show(value)} is over the limit of ${LONGEST_NAME} characters.`);
  }
  if (/[\p{Cc}\p{Cs}]/u.test(value)) throw invalid(name, value, 'text without control characters or half an emoji');
  return value;
};

export function integer(least: number, most: number): Check<number> {
  return (value, name) => {
    if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
    throw invalid(name, value, `a whole number from ${least} to ${most}`);
  };
}

export function oneOf<const T extends string>(...allowed: T[]): Check<T> {
  return (value, name) => {
    const found = allowed.find((choice) => choice === value);
    if (found !== undefined) return found;
    const { message } = invalid(name, value, `one of ${allowed.map(show).join(', ')}`);
    throw new KaalError('INVALID_OPTION', message + (typeof value === 'string' ? didYouMean(value, allowed) : ''));
  };
}

/** A duration in milliseconds. With `bareSeconds`, a number counts as seconds. */
export function duration(least = 0, bareSeconds = false): Check<number> {
  return (value, name) => {
    const bare = bareSeconds && typeof value === 'number' && Number.isFinite(value) && value >= 0;
    const ms = parseDuration(bare ? `${Math.round(value * 1000)}ms` : value, name);
    if (ms < least) throw invalid(name, value, `at least '${formatDuration(least)}'`);
    return ms;
  };
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)? ?(?:Z|UTC|[+-]\d\d:?\d\d))?$/i;

/** A Date, or an ISO 8601 string that does not depend on the host's zone. A date alone means midnight UTC. */
export const instant: Check<number> = (value, name) => {
  let ms = value instanceof Date ? value.getTime() : Number.NaN;
  const day = typeof value === 'string' ? ISO_TIME.exec(value)?.[1] : undefined;
  // Date.parse would roll 30 February over into March.
  if (day && new Date(day).getUTCDate() === Number(day.slice(8))) ms = Date.parse(String(value).toUpperCase());
  if (ms >= 0 && ms < LATEST_TIME) return ms;
  throw invalid(name, value, "a Date or a time with its offset, such as '2030-01-31T09:00:00Z', from 1970 to 2999");
};

/** The type of a function cannot be checked at run time, so the caller names it. */
export function callable<T>(): Check<T> {
  return (value, name) => {
    if (typeof value !== 'function') throw invalid(name, value, 'a function');
    return value as T;
  };
}

/** An object that has these methods. */
export function implementing<T>(what: string, ...methods: string[]): Check<T> {
  return (value, name) => {
    if (methods.every((method) => typeof Object(value)[method] === 'function')) return value as T;
    // The value may be a URL with a password, so it is not shown.
    throw new KaalError('INVALID_OPTION', `${name}: expected ${what}.`);
  };
}

export const anything: Check<unknown> = (value) => value;
