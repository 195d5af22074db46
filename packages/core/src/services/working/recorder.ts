import type { Entries } from '../../model/runs/extended-record';
import type { RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { BATCH_CHARACTERS, BATCH_ITEMS } from '../../storage/call-size';
import type { RunWrite } from '../../storage/extension';
import { Loop } from '../loop';

type Needs = Parts<'settings' | 'events' | 'connection'>;

interface Pending {
  readonly write: RunWrite;
  readonly done: (applied: boolean) => void;
}

export function sizeOfEntries(entries: Entries | undefined): number {
  let size = 0;
  for (const text of entries?.values() ?? []) size += text.length;
  return size;
}

/** Writes what handlers record, in batches across runs and in order within each, and keeps at it while the backend is down. */
export class Recorder {
  readonly loop: Loop;
  readonly #parts: Needs;
  readonly #pending: Pending[] = [];

  constructor(parts: Needs) {
    this.#parts = parts;
    this.loop = new Loop(parts, 'record steps and progress', undefined, () => this.#pass());
  }

  /** Resolves to whether it applied: not if the lease is gone, nor to make the children of a run that is cancelled. */
  write({ id, token }: RunRecord, entries: Entries, children?: RunWrite['children']): Promise<boolean> {
    return new Promise((done) => {
      this.#pending.push({ write: { id, token: token ?? '', entries, ...(children && { children }) }, done });
      this.loop.wake();
    });
  }

  async #pass(): Promise<number | undefined> {
    const writes = new Map<string, RunWrite>();
    let [count, items, characters] = [0, 0, 0];
    for (const { write } of this.#pending) {
      const earlier = writes.get(write.id);
      const joins = !earlier || (earlier.token === write.token && !earlier.children && !write.children);
      const runs = write.children?.runs ?? [];
      if (!joins || (count > 0 && items + runs.length >= BATCH_ITEMS) || characters > BATCH_CHARACTERS) break;
      writes.set(write.id, earlier ? { ...write, entries: new Map([...earlier.entries, ...write.entries]) } : write);
      count++;
      items += write.entries.size + runs.length;
      characters += runs.reduce((sum, run) => sum + (run.payload?.length ?? 0), sizeOfEntries(write.entries));
    }
    if (count === 0) return undefined;
    const applied = await this.#parts.connection.store.record([...writes.values()]);
    for (const { write, done } of this.#pending.splice(0, count)) done(applied.has(write.id));
    return this.#pending.length > 0 ? 0 : undefined;
  }
}
