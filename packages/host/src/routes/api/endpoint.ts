import type { Kaal } from '@kaal/core';
import { show } from '@kaal/core/internal';
import type { Actor } from '../../operate';
import { badInput, type Fields } from '../input';

export interface Call {
  readonly kaal: Kaal;
  /** The run's id, where the path has one. */
  readonly id: string;
  readonly readOnly: boolean;
  readonly edit: boolean;
  readonly session: boolean;
  readonly by: Actor;
}

/** The fields that it takes, and what it answers. Core checks the values, so they are passed on as they came. */
export type Endpoint = readonly [fields: readonly string[], answer: (call: Call, fields: Fields) => Promise<unknown>];

export function flagOf(fields: Fields, name: string): boolean {
  const { [name]: value = false } = fields;
  if (typeof value === 'boolean') return value;
  throw badInput(`${name}: expected true or false, but got ${show(value)}.`);
}
