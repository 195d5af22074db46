import { types } from 'node:util';
import { KaalError } from './errors';
import { isRecord } from './options/read-options';
import { show } from './show';

const MIB = 1024 * 1024;
const DEEPEST = 100;

/** A walk through a value, which throws at what JSON cannot hold. */
class Inspection {
  readonly #name: string;
  readonly #limit: number;
  readonly #parents: unknown[] = [];
  readonly #path: (string | number)[] = [];
  /** A lower bound, so that a huge value, or a small one with many shared branches, is refused quickly. */
  #size = 0;

  constructor(name: string, limit: number) {
    this.#name = name;
    this.#limit = limit;
  }

  tooLarge(): KaalError {
    const size = this.#limit === MIB ? '1 MiB' : `${this.#limit / 1024} KiB`;
    return new KaalError('LIMIT_EXCEEDED', `${this.#name}: over the limit of ${size} of JSON.`);
  }

  visit(item: unknown): void {
    this.#size += typeof item === 'string' ? item.length + 2 : 1;
    if (this.#size > this.#limit) throw this.tooLarge();
    if (item === null || typeof item === 'string' || typeof item === 'boolean' || Number.isFinite(item)) return;
    if (typeof item === 'number' || item === undefined) throw this.#refusal(String(item));
    if (typeof item !== 'object') throw this.#refusal(typeof item === 'bigint' ? 'a BigInt' : `a ${typeof item}`);
    if (types.isDate(item)) {
      if (Number.isNaN(item.getTime())) throw this.#refusal('an invalid Date');
      return;
    }
    if (this.#parents.includes(item)) throw this.#refusal('a cycle');
    if (this.#parents.push(item) > DEEPEST) {
      throw new KaalError('LIMIT_EXCEEDED', `${this.#name}: over the limit of ${DEEPEST} levels of nesting.`);
    }
    if (Array.isArray(item)) {
      for (let index = 0; index < item.length; index++) this.#visitChild(index, item[index]);
    } else {
      const prototype: unknown = Object.getPrototypeOf(item);
      if (prototype !== null && prototype !== Object.prototype && Object.getPrototypeOf(prototype) !== null) {
        throw this.#refusal(`an instance of ${item.constructor?.name || 'a class'}`);
      }
      for (const field of Object.keys(item)) {
        const child = (item as Record<string, unknown>)[field];
        if (child !== undefined) this.#visitChild(field, child);
      }
    }
    this.#parents.pop();
  }

  #visitChild(step: string | number, child: unknown): void {
    this.#path.push(step);
    this.visit(child);
    this.#path.pop();
  }

  #refusal(what: string): KaalError {
    const place = this.#path.length > 0 ? ` at ${show(this.#path.join('.'))}` : '';
    return new KaalError('INVALID_PAYLOAD', `${this.#name}: JSON cannot hold ${what}${place}.`);
  }
}

/**
 * A value as JSON, refusing whatever JSON would silently change. There are two exceptions: a Date becomes its ISO
 * string, and a property that is `undefined` is left out. No value at all gives `null`.
 */
export function toJson(value: unknown, name: string, limit = MIB): string | null {
  if (value === undefined) return null;
  const inspection = new Inspection(name, limit);
  inspection.visit(value);
  const json = JSON.stringify(value);
  if (json.length * 3 > limit && Buffer.byteLength(json) > limit) throw inspection.tooLarge();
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
