import { KaalError } from '../../basics/errors';
import { identifier } from '../../basics/options/checks';
import { show } from '../../basics/show';
import {
  isRecordEntry,
  MOST_RECORDED_BYTES,
  MOST_RECORDS,
  recordEntry,
  type StepKind,
  type StepRecord,
} from '../../model/runs/entries';
import type { Entries } from '../../model/runs/extended-record';

/** What a run has recorded, as one pass of its handler knows it. */
export class Records {
  readonly #entries: Map<string, string>;
  readonly #names = new Set<string>();
  #count = 0;
  #bytes = 0;
  #seq = 0;

  constructor(entries: Entries | undefined) {
    this.#entries = new Map(entries);
    for (const [entry, json] of this.#entries) {
      if (!isRecordEntry(entry)) continue;
      this.#count++;
      this.#bytes += Buffer.byteLength(json);
      this.#seq = Math.max(this.#seq, (JSON.parse(json) as StepRecord).seq ?? 0);
    }
  }

  entry(name: string): string | undefined {
    return this.#entries.get(name);
  }

  /** Takes a name for this pass, and gives what is recorded under it. */
  open(kind: StepKind, given: unknown): { name: string; record: StepRecord | undefined } {
    const name = identifier(given, 'The name of a step');
    if (this.#names.has(name)) {
      const message = `The step name ${show(name)} is used twice in one run. Give each its own, such as \`send-\${id}\` in a loop.`;
      throw new KaalError('DUPLICATE_KEY', message);
    }
    this.#names.add(name);
    const json = this.#entries.get(recordEntry(kind, name));
    if (json === undefined && ++this.#count > MOST_RECORDS) {
      const message = `Step ${show(name)} is over the limit of ${MOST_RECORDS} for one run. Use run.checkpoint() in a long loop, or run.all().`;
      throw new KaalError('LIMIT_EXCEEDED', message);
    }
    return { name, record: json === undefined ? undefined : JSON.parse(json) };
  }

  nextSeq(): number {
    return ++this.#seq;
  }

  /** Notes a record, and gives the entry to write. */
  put(record: StepRecord): [name: string, json: string] {
    const [entry, json] = [recordEntry(record.kind, record.name), JSON.stringify(record)];
    const bytes = this.#bytes + Buffer.byteLength(json) - Buffer.byteLength(this.#entries.get(entry) ?? '');
    if (bytes > MOST_RECORDED_BYTES) {
      throw new KaalError(
        'LIMIT_EXCEEDED',
        `Step ${show(record.name)} takes the run's records over the limit of 16 MiB.`,
      );
    }
    this.#bytes = bytes;
    this.#entries.set(entry, json);
    return [entry, json];
  }
}
