import { types } from 'node:util';
import { KaalError } from './errors';
import { isRecord } from './options/read-options';
import { show } from './show';

const MIB = 1024 * 1024;
const DEEPEST = 100;

/**
 * A value as JSON, refusing whatever JSON would silently change. There are two exceptions: a Date becomes its ISO
 * string, and a property that is `undefined` is left out. No value at all gives `null`.
 */
export function toJson(value: unknown, name: string, limit = MIB): string | null {
  if (value === undefined) return null;
  const tooLarge = (): KaalError => {
    const size = limit === MIB ? '1 MiB' : `${limit / 1024} KiB`;
    return new KaalError('LIMIT_EXCEEDED', `${name}: over the limit of ${size} of JSON.`);
  };
  const parents: unknown[] = [];
  const path: (string | number)[] = [];
  // A lower bound on the size, so that a huge value, or a small one with many shared branches, is refused quickly.
  let size = 0;
  const refuse = (what: string): KaalError => {
    const place = path.length > 0 ? ` at ${show(path.join('.'))}` : '';
    return new KaalError('INVALID_PAYLOAD', `${name}: JSON cannot hold ${what}${place}.`);
  };
  const visitChild = (step: string | number, child: unknown): void => {
    path.push(step);
    visit(child);
    path.pop();
  };
  const visit = (item: unknown): void => {
    size += typeof item === 'string' ? item.length + 2 : 1;
    if (size > limit) throw tooLarge();
    if (item === null || typeof item === 'string' || typeof item === 'boolean' || Number.isFinite(item)) return;
    if (typeof item === 'number' || item === undefined) throw refuse(String(item));
    if (typeof item !== 'object') throw refuse(typeof item === 'bigint' ? 'a BigInt' : `a ${typeof item}`);
    if (types.isDate(item)) {
      if (Number.isNaN(item.getTime())) throw refuse('an invalid Date');
      return;
    }
    if (parents.includes(item)) throw refuse('a cycle');
    if (parents.push(item) > DEEPEST) {
      throw new KaalError('LIMIT_EXCEEDED', `${name}: over the limit of ${DEEPEST} levels of nesting.`);
    }
    if (Array.isArray(item)) {
      for (let index = 0; index < item.length; index++) visitChild(index, item[index]);
    } else {
      const prototype: unknown = Object.getPrototypeOf(item);
      if (prototype !== null && Object.getPrototypeOf(prototype) !== null) {
        throw refuse(`an instance of ${item.constructor?.name || 'a class'}`);
      }
      for (const [field, child] of Object.entries(item)) if (child !== undefined) visitChild(field, child);
    }
    parents.pop();
  };
  visit(value);
  const json = JSON.stringify(value);
  if (json.length * 3 > limit && Buffer.byteLength(json) > limit) throw tooLarge();
  return json;
}

export function fromJson(json: string | null): unknown {
  return json === null ? undefined : JSON.parse(json);
}

/** The same text for payloads that differ only in the order of their keys. */
export function fingerprint(json: string | null): string {
  const sorted = (_: string, value: unknown): unknown =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return json === null ? '' : JSON.stringify(JSON.parse(json), sorted);
}

/** The type of a value once it has been through JSON: a Date is a string, and a function is gone. */
export type Jsonified<T> = unknown extends T
  ? T
  : T extends Date
    ? string
    : T extends (...args: never[]) => unknown
      ? never
      : T extends object
        ? { [Field in keyof T]: Jsonified<T[Field]> }
        : T;
