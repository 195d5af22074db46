import { KaalError } from '../errors';
import { ownDate } from '../own-date';
import { show } from '../show';
import { didYouMean } from './nearest';

/** Checks one option and gives its inner form. `name` says where it stands, as in `cron for 'backup'`. */
export type Check<T> = (value: unknown, name: string) => T;

export type Checked<Checks> = { [K in keyof Checks]?: Checks[K] extends Check<infer T> ? T : never };

export interface Problem {
  /** The option at fault, or `null` when it is the whole. */
  readonly field: string | null;
  readonly error: KaalError;
}

/** A Promise, a Date or a Map has no fields of its own, and so would pass for an empty set of options. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  const tag = Object.prototype.toString.call(value);
  return tag === '[object Object]' || tag === '[object Module]';
}

export function invalid(name: string, value: unknown, expected: string): KaalError {
  return new KaalError('INVALID_OPTION', `${name}: expected ${expected}, but got ${show(value)}.`);
}

/** Checks every option and reports every problem. An option that is `undefined` counts as not given. */
export function inspectOptions<Checks extends Record<string, Check<unknown>>>(
  given: unknown,
  checks: Checks,
  owner: string,
): { values: Checked<Checks>; problems: Problem[] } {
  const values: Record<string, unknown> = {};
  const problems: Problem[] = [];
  if (isRecord(given)) {
    for (const field of Object.keys(given)) {
      try {
        const check = Object.hasOwn(checks, field) ? checks[field] : undefined;
        if (!check) {
          const hint = didYouMean(field, Object.keys(checks)) || ` The options are ${Object.keys(checks).join(', ')}.`;
          throw new KaalError('INVALID_OPTION', `Unknown option ${show(field)} for ${owner}.${hint}`);
        }
        if (given[field] !== undefined) values[field] = check(ownDate(given[field]), `${field} for ${owner}`);
      } catch (error) {
        if (!(error instanceof KaalError)) throw error;
        problems.push({ field, error });
      }
    }
  } else if (given !== undefined) {
    problems.push({ field: null, error: invalid(`Options for ${owner}`, given, 'an object') });
  }
  return { values: values as Checked<Checks>, problems };
}

/** Checks options, and throws at the first problem. */
export function readOptions<Checks extends Record<string, Check<unknown>>>(
  given: unknown,
  checks: Checks,
  owner: string,
): Checked<Checks> {
  const { values, problems } = inspectOptions(given, checks, owner);
  if (problems[0]) throw problems[0].error;
  return values;
}

/** Runs a check that knows nothing of where its value stands, and adds the place to its error. */
export function placed<T>(name: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof KaalError ? new KaalError(error.code, `${name}: ${error.message}`) : error;
  }
}
