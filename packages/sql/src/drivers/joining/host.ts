import { KaalError } from '@kaal/core';
import type { Adapter } from '../driver';
import type { Line } from './lines';

/** A transaction as the app's library hands it out. */
export interface Host {
  readonly adapter: Adapter;
  /** The connection, if it can be had at once. */
  readonly line?: Line;
  /** Whether the object stands for one transaction only, as a bare connection does not. */
  readonly once?: boolean;
  /** Whether the library knows that the transaction has ended. */
  hasEnded?(): boolean;
  lend<T>(work: (line: Line) => Promise<T>): Promise<T>;
  /** The server's error in the form that the library's own queries would give it. */
  failure?(error: Error): Error;
  /** A statement that it has accepted may still reach the server after the rollback. */
  readonly overtaken?: boolean;
}

export const over = (line: Line): Host => ({ adapter: line.adapter, line, lend: (work) => work(line) });

export const unsupported = (message: string): KaalError => new KaalError('UNSUPPORTED', message);

export const ended = (): KaalError =>
  new KaalError(
    'INVALID_OPTION',
    "'tx' has already ended, or was never begun. Await enqueue() before the transaction commits or rolls back.",
  );

/** A row that a library gave as an object, with bytes as a Buffer so that they read as text. */
export const byPosition = (row: object): unknown[] =>
  Object.values(row).map((value) => (value instanceof Uint8Array ? Buffer.from(value) : value));
