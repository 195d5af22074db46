// What the entries of a run are called, and what they hold. They are stored, so fields may be added but not changed.
import { digest } from '../../basics/ids';

export const RESULT = 'result';
export const PROGRESS = 'progress';
export const LOGS = 'logs';
export const CURSOR = 'cursor';

export const MIB = 1024 * 1024;
export const MOST_RECORDS = 1_000;
export const MOST_RECORDED_BYTES = 16 * MIB;

export type StepKind = 'step' | 'sleep' | 'signal' | 'children';

export interface StepRecord {
  readonly name: string;
  readonly kind: StepKind;
  readonly startedAt: number;
  /** When a sleep ends, or a wait for a signal gives up. */
  readonly until?: number | undefined;
  /** For children: how many there are to be, and how many are stored. */
  readonly count?: number;
  readonly made?: number;
  /** Set once it has ended. A replay resolves records in the order of `seq`. */
  readonly endedAt?: number;
  readonly seq?: number;
  readonly value?: unknown;
  readonly timedOut?: true;
}

export interface StoredSignal {
  readonly at: number;
  readonly data?: unknown;
}

export interface StoredLogLine {
  readonly at: number;
  readonly attempt: number;
  readonly level: 'debug' | 'info' | 'warn' | 'error';
  readonly message: string;
  readonly fields?: Record<string, unknown> | undefined;
}

export const recordEntry = (kind: StepKind, name: string): string => `r:${digest(kind, name)}`;
export const isRecordEntry = (entry: string): boolean => entry.startsWith('r:');
export const signalEntry = (name: string): string => `s:${digest(name)}`;
export const isSignalEntry = (entry: string): boolean => entry.startsWith('s:');
export const groupOf = (name: string): string => digest(name);
