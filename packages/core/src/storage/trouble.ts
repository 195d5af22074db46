import { digest } from '../basics/ids';
import type { RunRecord } from '../model/runs/run-record';
import type { Store } from './contract';

type Board = Pick<Store, 'post' | 'notices'>;

/** Points to the runs of one schedule or job that ended one way, so that no search past other runs is needed. */
export interface TroubleMark {
  readonly state: 'failed' | 'lost' | 'missed';
  readonly key: string | null;
  readonly job: string | null;
  /** The newest of them, newest first. They may have been retried or deleted since. */
  readonly ids: readonly string[];
  /** The id of the oldest, which `ids` may have had no room for. */
  readonly first: string;
}

const NOTICE = 'trouble';
const MOST_IDS = 10;
/** Past this many marks, further schedules share their job's. An app may have a schedule for each of its users. */
const MOST_BY_KEY = 500;
const AT_ONCE = 4;

const idOf = ({ state, key, job }: TroubleMark): string => digest(state, key ?? '', key === null ? (job ?? '') : '');

/** Adds the mark to those that `marks` has, or to `stored`'s for the same runs. */
function add(marks: Map<string, TroubleMark>, given: TroubleMark, stored?: ReadonlyMap<string, TroubleMark>): void {
  const known = (id: string): TroubleMark | undefined => marks.get(id) ?? stored?.get(id);
  const full = marks.size + (stored?.size ?? 0) >= MOST_BY_KEY && given.job !== null && !known(idOf(given));
  const mark = full ? { ...given, key: null } : given;
  const id = idOf(mark);
  const { ids = [], first = mark.first } = known(id) ?? {};
  const newest = [...new Set([...ids, ...mark.ids])].sort().reverse().slice(0, MOST_IDS);
  marks.set(id, { ...mark, ids: newest, first: [first, mark.first].sort()[0] ?? first });
}

/** The marks that a node has yet to store. */
export class TroubleMarks {
  #marks = new Map<string, TroubleMark>();

  /** Returns whether the run is one in trouble. */
  note({ id, state, key, job }: Pick<RunRecord, 'id' | 'state' | 'key' | 'job'>): boolean {
    if (state !== 'failed' && state !== 'lost' && state !== 'missed') return false;
    add(this.#marks, { state, key, job, ids: [id], first: id });
    return true;
  }

  /** Of two nodes that store one mark at once, one's ids are kept. Either points to the trouble. */
  async publish(store: Board, ttl: number): Promise<void> {
    const noted = this.#marks;
    if (noted.size === 0) return;
    this.#marks = new Map();
    try {
      const stored = new Map((await readTrouble(store)).map((mark) => [idOf(mark), mark]));
      const merged = new Map<string, TroubleMark>();
      for (const mark of noted.values()) add(merged, mark, stored);
      for (const left = [...merged]; left.length > 0; ) {
        await Promise.all(
          left.splice(0, AT_ONCE).map(([id, mark]) => store.post(NOTICE, id, JSON.stringify(mark), ttl)),
        );
      }
    } catch (error) {
      for (const mark of noted.values()) add(this.#marks, mark);
      throw error;
    }
  }
}

/** The most recently stored first. */
export async function readTrouble(store: Board): Promise<(TroubleMark & { readonly postedAt: number })[]> {
  const notices = (await store.notices(NOTICE)).sort((a, b) => b.postedAt - a.postedAt);
  return notices.map(({ data, postedAt }) => ({ ...JSON.parse(data), postedAt }));
}
