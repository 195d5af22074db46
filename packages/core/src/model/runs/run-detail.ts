import {
  isRecordEntry,
  LOGS,
  PROGRESS,
  RESULT,
  type StepKind,
  type StepRecord,
  type StoredLogLine,
  signalEntry,
} from './entries';
import type { Entries } from './extended-record';
import { type Run, toDate } from './run';

export type WaitingFor = 'time' | 'slot' | 'node' | 'pause' | 'limit' | 'turn' | 'signal' | 'children';

export interface Progress {
  done?: number;
  total?: number;
  /** Cut to 1,000 characters. */
  message?: string;
}

export interface LogLine extends Omit<StoredLogLine, 'at'> {
  readonly at: Date;
}

/** What a run recorded of a `step`, `sleep`, `waitFor` or `all`. */
export interface Step {
  name: string;
  kind: StepKind;
  startedAt: Date;
  /** `null` while the run waits for it. */
  endedAt: Date | null;
  /** When a sleep ends, or a wait for a signal gives up. */
  until: Date | null;
  /** A step's value, a signal's `{ data }`, or the number of children. Otherwise `null`. */
  result: unknown;
}

/** A run as `runs.get` gives it. */
export interface RunDetail extends Run {
  /** `null` unless it is waiting. */
  waitingFor: WaitingFor | null;
  /** What its handler returned, with `keep`. Otherwise `null`. */
  result: unknown;
  progress: Progress | null;
  logs: LogLine[];
  /** In the order in which they began. */
  steps: Step[];
}

function toStep(record: StepRecord, entries: Entries): Step {
  const { name, kind, startedAt, endedAt, until, timedOut, value, count } = record;
  const signal = kind === 'signal' && endedAt !== undefined && !timedOut ? entries.get(signalEntry(name)) : undefined;
  const result = signal === undefined ? (value ?? count ?? null) : { data: JSON.parse(signal).data };
  return { name, kind, startedAt: new Date(startedAt), endedAt: toDate(endedAt), until: toDate(until), result };
}

export function withDetail(run: Run, entries: Entries, waitingFor: WaitingFor | null): RunDetail {
  const lines: StoredLogLine[] = JSON.parse(entries.get(LOGS) ?? '[]');
  const records: StepRecord[] = [...entries].flatMap(([name, json]) => (isRecordEntry(name) ? [JSON.parse(json)] : []));
  const place = ({ seq }: StepRecord): number => seq ?? Number.MAX_SAFE_INTEGER;
  return {
    ...run,
    waitingFor,
    result: JSON.parse(entries.get(RESULT) ?? 'null'),
    progress: JSON.parse(entries.get(PROGRESS) ?? 'null'),
    logs: lines.map((line) => ({ ...line, at: new Date(line.at) })),
    steps: records.sort((a, b) => a.startedAt - b.startedAt || place(a) - place(b)).map((one) => toStep(one, entries)),
  };
}
