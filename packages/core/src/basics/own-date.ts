import { types } from 'node:util';

/** A Date from another realm, such as Jest's or a `vm` context's, as one that `instanceof` knows. Any other value as it is. */
export function ownDate<T>(value: T): T | Date {
  return typeof value === 'object' && !(value instanceof Date) && types.isDate(value)
    ? new Date(value.getTime())
    : value;
}
