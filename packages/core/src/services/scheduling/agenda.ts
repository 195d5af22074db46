import { show } from '../../basics/show';
import { type Plan, planCatchUp, policyOf } from '../../model/schedules/catch-up';
import { dueAfter } from '../../model/schedules/edits';
import { ceilSecond, recurrenceOf } from '../../model/schedules/recurrence';
import type { DueQuery, DueSchedule } from '../../model/schedules/schedule-record';
import { readStored, type StoredDefinition } from '../../model/schedules/stored-definition';
import type { Parts } from '../../node/parts';
import { nextTurn } from '../loop';

type Needs = Parts<'settings' | 'connection'>;

/** A schedule that is due or soon will be, with the occurrence after that worked out ahead of the moment. */
export interface Entry {
  readonly schedule: Omit<DueSchedule, 'definition'>;
  readonly definition: StoredDefinition;
  /** `undefined` when the plan has to be made in full. */
  readonly following: number | null | undefined;
  /** Set to put the schedule off until then, with no firing. */
  postponed?: number | null;
}

/** Says whether this node may fire a declared schedule. */
type Mine = (schedule: DueSchedule) => boolean;

/** How long before its time a schedule is read and prepared. */
export const LEAD = 5_000;
const PAGE = 500;
const MOST_ENTRIES = 200_000;

/** The schedules that this node may fire in the next few seconds, earliest first. */
export class Agenda {
  /** The earliest time of a schedule that was not read. */
  laterAt: number | null = null;
  readonly #parts: Needs;
  readonly #unreadable = new Set<string>();
  #entries: Entry[] = [];
  /** The last reading by key, with the entries that have been taken since. */
  #known = new Map<string, Entry>();

  constructor(parts: Needs) {
    this.#parts = parts;
  }

  get firstAt(): number | undefined {
    return this.#entries[0]?.schedule.nextAt;
  }

  async read(now: number, mine: Mine): Promise<void> {
    const { entries, laterAt } = await this.#find(now + LEAD, mine);
    [this.#known, this.#entries, this.laterAt] = [entries, [...entries.values()], laterAt];
  }

  /** What is still to fire of the schedules that were taken as due by `until`. It leaves the agenda as it is. */
  async leftOf(until: number, mine: Mine): Promise<Entry[]> {
    return [...(await this.#find(until, mine)).entries.values()];
  }

  async #find(until: number, mine: Mine) {
    const entries = new Map<string, Entry>();
    let later: number | null;
    let after: DueQuery['after'];
    do {
      const query = { until, after, limit: PAGE };
      const { schedules, laterAt } = await this.#parts.connection.store.dueSchedules(query);
      const definitions = new Map<string, StoredDefinition>();
      for (const schedule of schedules) {
        if (schedule.source !== 'runtime' && !mine(schedule)) continue;
        const before = this.#known.get(schedule.key);
        const same = before?.schedule.revision === schedule.revision && before.postponed === undefined;
        const entry = same ? before : this.#prepare(schedule, definitions, before);
        // A schedule that another node fired between two pages comes twice, and only the later reading can still apply.
        entries.delete(schedule.key);
        if (entry) entries.set(entry.schedule.key, entry);
      }
      const last = schedules[PAGE - 1];
      after = last && { nextAt: last.nextAt, key: last.key };
      // When the agenda is full, the rest is read once it has been fired.
      later = last ? last.nextAt + LEAD : laterAt;
      if (last) await nextTurn();
    } while (after && entries.size < MOST_ENTRIES);
    return { entries, laterAt: later };
  }

  takeDue(until: number): Entry[] {
    const end = this.#entries.findIndex((entry) => entry.schedule.nextAt > until);
    return this.#entries.splice(0, end === -1 ? this.#entries.length : end);
  }

  /** Schedules with the same definition share one copy of it, through `definitions`. */
  #prepare(due: DueSchedule, definitions: Map<string, StoredDefinition>, before: Entry | undefined): Entry | undefined {
    const { revision, cursor, nextAt, definition: text } = due;
    // Entries outlive young collections, so they keep no second copy of a string.
    const source = due.source === 'runtime' ? 'runtime' : 'declared';
    const schedule = { key: before?.schedule.key ?? due.key, revision, source, cursor, nextAt } as const;
    try {
      const definition = definitions.get(text) ?? readStored({ definition: text });
      definitions.set(text, definition);
      const recurrence = recurrenceOf(definition, schedule.nextAt);
      // The node that worked out `nextAt` may have had other time zone data.
      const agreed = recurrence.next(dueAfter(definition, schedule)) === schedule.nextAt;
      return { schedule, definition, following: agreed ? recurrence.next(schedule.nextAt) : undefined };
    } catch (err) {
      const message = `Schedule ${show(schedule.key)} cannot be read on this node, which leaves it to the others.`;
      if (!this.#unreadable.has(schedule.key)) this.#parts.settings.logger.error({ key: schedule.key, err }, message);
      this.#unreadable.add(schedule.key);
      return undefined;
    }
  }

  plan({ schedule, definition, following, postponed }: Entry, now: number, notBefore: number): Plan {
    const { nextAt, cursor } = schedule;
    if (postponed !== undefined) return { fire: [], gap: null, cursor, nextAt: postponed };
    const policy = policyOf(definition, this.#parts.settings, notBefore);
    const alone = following === null || (following !== undefined && following > now);
    if (alone && nextAt >= Math.max(now - policy.lookback, notBefore)) {
      return { fire: [nextAt], gap: null, cursor: nextAt, nextAt: following };
    }
    return planCatchUp(recurrenceOf(definition, nextAt), dueAfter(definition, schedule), now, policy);
  }

  /**
   * A schedule that counts from its last run's end is stored with the earliest time that it could be due. When that
   * comes, it is put off if the run has not ended, or ended less than an interval ago.
   */
  async postponeUnfinished(entry: Entry, now: number): Promise<void> {
    const { store } = this.#parts.connection;
    const { key, nextAt } = entry.schedule;
    const { every = 0, job = null, queue, endAt = Number.POSITIVE_INFINITY } = entry.definition;
    const runs = await store.listRuns({ key, states: ['waiting', 'running'], limit: 100 });
    // A run that waits for a job or a queue which the schedule no longer names may never be taken.
    const open = runs.filter(
      (run) => run.state === 'running' || (run.job === job && run.queue === (queue ?? run.queue)),
    );
    const ended = open.length > 0 ? now : (await store.getSchedules([key]))[0]?.last?.finishedAt;
    const due = ended === undefined ? nextAt : ceilSecond(ended + every);
    if (due > nextAt) entry.postponed = due <= endAt ? due : null;
  }
}
