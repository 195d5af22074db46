import type { Logger } from '../../basics/logger';
import { text } from '../../basics/options/checks';
import { type Check, invalid, readOptions } from '../../basics/options/read-options';
import { redact } from '../../basics/redact';
import { describeError } from '../../basics/thrown';
import { LOGS, PROGRESS, type StoredLogLine } from '../../model/runs/entries';
import type { Entries } from '../../model/runs/extended-record';
import type { Parts } from '../../node/parts';

const EVERY = 1_000;
const LONGEST_TEXT = 1_000;
const MOST_CHARACTERS = 250_000;

const amount: Check<number> = (value, name) => {
  if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return value;
  throw invalid(name, value, 'a number from 0 up');
};
const cut = (value: string): string => redact(value.slice(0, LONGEST_TEXT + 2_500)).slice(0, LONGEST_TEXT);
const CHECKS = { done: amount, total: amount, message: (value: unknown, name: string) => cut(text(value, name)) };

/** A line's own fields as bounded JSON. What JSON cannot hold, or is too long, is only named. */
function storable(fields: Record<string, unknown>): StoredLogLine['fields'] {
  const entries = Object.entries(fields).slice(0, 20);
  if (entries.length === 0) return undefined;
  const plain = (_: string, value: unknown): unknown => {
    if (value instanceof Error) return { ...describeError(value), stack: undefined };
    return typeof value === 'string' ? cut(value) : typeof value === 'bigint' ? String(value) : value;
  };
  const one = (value: unknown): unknown => {
    try {
      const json = JSON.stringify(value, plain) ?? 'null';
      return json.length > 2 * LONGEST_TEXT ? '(too long to store)' : JSON.parse(json);
    } catch {
      return '(cannot be stored)';
    }
  };
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(0, 100), one(value)]));
}

/** An attempt's progress and log lines, which are written at most once a second. */
export class Trail {
  readonly #parts: Parts<'settings' | 'connection'>;
  readonly #write: (entries: Entries) => Promise<unknown>;
  readonly #lines: string[];
  #progress: string | undefined;
  #logged = false;
  #writtenAt = Number.NEGATIVE_INFINITY;
  #cancel: (() => void) | undefined;
  #writing = false;
  #unsure = new Map<string, string>();
  #closed = false;

  constructor(
    parts: Parts<'settings' | 'connection'>,
    earlier: Entries | undefined,
    write: (entries: Entries) => Promise<unknown>,
  ) {
    this.#parts = parts;
    this.#write = write;
    this.#lines = (JSON.parse(earlier?.get(LOGS) ?? '[]') as StoredLogLine[]).map((line) => JSON.stringify(line));
  }

  progress(given: unknown): void {
    this.#progress = JSON.stringify(readOptions(given ?? null, CHECKS, 'run.progress()'));
    this.#writeIn(this.#writtenAt + EVERY - this.#parts.settings.clock.elapsed());
  }

  log(level: keyof Logger, attempt: number, fields: Record<string, unknown>, message: string): void {
    const { settings, connection } = this.#parts;
    const line: StoredLogLine = {
      at: connection.time.now(),
      attempt,
      level,
      message: cut(String(message)),
      fields: storable(fields),
    };
    if (this.#lines.push(JSON.stringify(line)) > settings.logLines)
      this.#lines.splice(0, this.#lines.length - settings.logLines);
    this.#logged = true;
    // A run that ends within the second takes its lines along with its outcome.
    this.#writeIn(EVERY);
  }

  /** What may not have been written yet. Nothing is written after this. */
  close(): Map<string, string> {
    this.#closed = true;
    this.#cancel?.();
    return new Map([...this.#unsure, ...this.#take()]);
  }

  #take(): Map<string, string> {
    const entries = new Map<string, string>();
    if (this.#progress !== undefined) entries.set(PROGRESS, this.#progress);
    if (this.#logged) {
      let size = this.#lines.reduce((sum, line) => sum + line.length, 0);
      while (size > MOST_CHARACTERS) size -= this.#lines.shift()?.length ?? size;
      entries.set(LOGS, `[${this.#lines.join(',')}]`);
    }
    [this.#progress, this.#logged] = [undefined, false];
    return entries;
  }

  #writeIn(ms: number): void {
    if (this.#closed || this.#cancel || this.#writing) return;
    this.#cancel = this.#parts.settings.clock.timer(Math.max(0, ms), () => void this.#flush());
  }

  async #flush(): Promise<void> {
    const { clock } = this.#parts.settings;
    [this.#cancel, this.#writing, this.#writtenAt, this.#unsure] = [undefined, true, clock.elapsed(), this.#take()];
    await this.#write(this.#unsure);
    [this.#writing, this.#unsure] = [false, new Map()];
    if (this.#progress !== undefined || this.#logged) this.#writeIn(this.#writtenAt + EVERY - clock.elapsed());
  }
}
