import { KaalError } from '../basics/errors';
import { oneOf } from '../basics/options/checks';
import { type Check, isRecord, readOptions } from '../basics/options/read-options';
import { secretUrl } from '../basics/secret-url';

export interface AlertOptions {
  /** A webhook. It is a secret: it is not stored, logged or shown. Default: `KAAL_ALERT_URL`. */
  url?: string | undefined;
  /** Default: `KAAL_ALERT_FORMAT`, or `'json'`. */
  format?: 'json' | 'slack' | undefined;
}

export interface AlertTarget {
  readonly url: string;
  readonly format: 'json' | 'slack';
}

const format = oneOf('json', 'slack');
/** A variable that is set to nothing turns alerts off, as one that is not set does. */
const url: Check<string | undefined> = (value, name) => (value === '' ? undefined : secretUrl(value, name));

export const alertOptions: Check<AlertOptions> = (value, name) => {
  // A string here is the URL, which is not to be shown.
  if (!isRecord(value)) throw new KaalError('INVALID_OPTION', `${name}: expected an object such as { url, format }.`);
  return readOptions(value, { url, format }, 'alerts');
};

/** Where alerts go, if anywhere. */
export function alertTarget(given: AlertOptions | undefined): AlertTarget | undefined {
  const variable = <T>(name: string, check: Check<T>): T | undefined => {
    const value = process.env[name]?.trim();
    return value ? check(value, name) : undefined;
  };
  const found = given?.url ?? variable('KAAL_ALERT_URL', url);
  if (found === undefined) return undefined;
  return { url: found, format: given?.format ?? variable('KAAL_ALERT_FORMAT', format) ?? 'json' };
}
