import { createHash, randomUUID } from 'node:crypto';
import type { Store } from '@kaal/core/backend';

const WIDTH = 16;
const IDS_PER_NOTICE = 250;
const NOTICES = 20;
const TTL = 86_400_000;
const KIND = 'amqp';

type Notices = Pick<Store, 'post' | 'notices'>;

/** Stands for a message's id, as a message of this queue for this job. */
export function markOf(job: string, queue: string, messageId: string): string {
  return createHash('sha256')
    .update(JSON.stringify([job, queue, messageId]))
    .digest('base64url')
    .slice(0, WIDTH);
}

/**
 * The marks of the messages whose runs were stored. A run's unique key ends with the run, and these outlast it. Only the
 * latest acknowledgements can be lost, so each consumer keeps its latest marks in a ring of notices, whatever its rate.
 */
export class StoredIds {
  readonly #store: () => Notices;
  readonly #id = randomUUID();
  #place = 0;
  #marks = '';

  constructor(store: () => Notices) {
    this.#store = store;
  }

  /** Which of these any consumer has stored. */
  async among(marks: readonly string[]): Promise<Set<string>> {
    const [wanted, found] = [new Set(marks), new Set<string>()];
    for (const { data } of wanted.size > 0 ? await this.#store().notices(KIND) : []) {
      for (let at = 0; at < data.length; at += WIDTH) {
        const mark = data.slice(at, at + WIDTH);
        if (wanted.has(mark)) found.add(mark);
      }
    }
    return found;
  }

  /** One call at a time. */
  async add(marks: readonly string[]): Promise<void> {
    if (marks.length === 0) return;
    const all = this.#marks + marks.join('');
    await this.#store().post(KIND, `${this.#id}:${this.#place}`, all, TTL);
    const full = all.length >= IDS_PER_NOTICE * WIDTH;
    this.#marks = full ? '' : all;
    if (full) this.#place = (this.#place + 1) % NOTICES;
  }
}
