import { within } from '../../basics/within';
import type { DueSchedule } from '../../model/schedules/schedule-record';
import type { Parts } from '../../node/parts';
import { inBatches } from '../../storage/call-size';
import { Loop, nextTurn } from '../loop';
import type { Worker } from '../working/worker';
import { Agenda, type Entry, LEAD } from './agenda';
import type { Declarer } from './declarer';
import { fireBatch } from './firing';

type Needs = Parts<'settings' | 'events' | 'registry' | 'connection' | 'journal' | 'runSource' | 'notify'>;

const ROOM_WAIT = 250;
const MOST_WAITS = 2;
/** Fewer than this are fired by whichever node is first. */
const LEAST_BURST = 30;
/** From this many on, results wait for the firings. */
const LARGE_BURST = 500;

/** Fires schedules at their time. Any number of nodes do so at once, and the backend lets one of them win each. */
export class Scheduler {
  readonly loop: Loop;
  /** Which part of a burst this node fires first, so that the nodes share it out. Safety does not depend on it. */
  part = { index: 0, of: 1 };
  /** Occurrences before this are not recovered. */
  notBefore = 0;
  /** A tick fires nothing that is due after this. */
  until: number = Number.POSITIVE_INFINITY;
  readonly #parts: Needs;
  readonly #worker: Worker;
  readonly #declarer: Declarer;
  readonly #agenda: Agenda;
  #stale = true;
  #readAt = 0;
  #readTook = 0;
  /** Whether what is left of the burst is other nodes' work. */
  #contested = false;
  /** Rounds in a row that won nothing. */
  #fruitless = 0;

  constructor(parts: Needs, worker: Worker, declarer: Declarer) {
    this.#parts = parts;
    this.#worker = worker;
    this.#declarer = declarer;
    this.#agenda = new Agenda(parts);
    this.loop = new Loop(parts, 'fire schedules', parts.settings.tickInterval, () => this.#pass());
  }

  /** When a schedule is next due, as of the last pass. */
  get nextAt(): number | null {
    return this.#agenda.firstAt ?? this.#agenda.laterAt;
  }

  /** Whether the backend may have due schedules that have not been read. */
  get behind(): boolean {
    return this.#stale;
  }

  /** The schedules in the backend have changed. */
  refresh(): void {
    this.#stale = true;
    this.loop.wake();
  }

  async #pass(): Promise<number | undefined> {
    const { time } = this.#parts.connection;
    if (this.#shouldRead(time.now())) await this.#read();
    const due = this.#agenda.takeDue(Math.min(time.now(), this.until));
    if (due.length > 0) {
      this.#stale = true;
      const won = await (due.length >= LARGE_BURST ? this.#fireBurst(due) : this.#fire(due));
      this.#fruitless = won ? 0 : this.#fruitless + 1;
      // What is still due after losing is being written by another node, which may be slow or frozen.
      return this.#fruitless < 2 ? 0 : Math.min(2 ** this.#fruitless, 100);
    }
    this.#contested = false;
    this.#fruitless = 0;
    const { firstAt, laterAt } = this.#agenda;
    const wakeAt = firstAt ?? (laterAt === null ? undefined : laterAt - LEAD);
    return wakeAt === undefined ? undefined : Math.max(1, wakeAt - time.now());
  }

  #shouldRead(now: number): boolean {
    const { firstAt = Number.POSITIVE_INFINITY, laterAt } = this.#agenda;
    // A read must not make a firing late. One follows every firing.
    if (firstAt <= this.until && firstAt - now <= Math.min(2 * this.#readTook, 250)) return false;
    const { clock, tickInterval } = this.#parts.settings;
    const old = clock.elapsed() - this.#readAt >= tickInterval / 2;
    return this.#stale || old || (laterAt !== null && now >= laterAt - LEAD);
  }

  async #read(): Promise<void> {
    const { settings, connection } = this.#parts;
    const began = settings.clock.elapsed();
    this.#stale = false;
    try {
      await this.#agenda.read(connection.time.now(), this.#mine);
    } catch (error) {
      this.#stale = true;
      throw error;
    }
    this.#readAt = began;
    this.#readTook = settings.clock.elapsed() - began;
  }

  readonly #mine = ({ key, cursor }: DueSchedule): boolean => this.#declarer.saw(key, cursor);

  /** A node that has fired its part helps with the others' before it stores results or reads ahead, which would slow them. */
  async #fireBurst(due: Entry[]): Promise<boolean> {
    const until = (due.at(-1) as Entry).schedule.nextAt;
    this.#worker.inBurst = true;
    try {
      const won = await this.#fire(due);
      for (let helps = this.#contested; helps && this.#worker.accepting; ) {
        const left = await this.#agenda.leftOf(until, this.#mine);
        helps = left.length > 0 && (await this.#fire(left)) && this.#contested;
      }
      return won;
    } finally {
      this.#worker.inBurst = false;
    }
  }

  /** Resolves to whether any firing applied. */
  async #fire(due: Entry[]): Promise<boolean> {
    const { registry, connection } = this.#parts;
    const worker = this.#worker;
    const fromFinish = due.filter((entry) => entry.definition.from === 'finish');
    for (const some of inBatches(fromFinish, undefined, 10)) {
      await Promise.all(some.map((entry) => this.#agenda.postponeUnfinished(entry, connection.time.now())));
    }
    const { index, of } = this.part;
    const edge = (part: number): number => Math.floor((part * due.length) / of);
    const first = this.#contested ? Math.floor(Math.random() * due.length) : edge(index);
    const count = this.#contested || due.length < Math.max(LEAST_BURST, of) ? due.length : edge(index + 1) - first;
    let [taken, waits, stopWhenFull, anyWon] = [0, 0, true, false];
    const peek = (): Entry | undefined => {
      for (; taken < count; taken++) {
        const entry = due[(first + taken) % due.length];
        // It may have been unregistered since it was read.
        if (entry && (entry.schedule.source === 'runtime' || registry.schedules.has(entry.schedule.key))) return entry;
      }
      return undefined;
    };
    while (taken < count && worker.accepting) {
      const { released } = worker;
      const { won, tried } = await fireBatch(this.#parts, worker, {
        peek,
        take: () => void taken++,
        plan: (entry, now) => this.#agenda.plan(entry, Math.max(now, entry.schedule.nextAt), this.notBefore),
        stopWhenFull,
      });
      for (const { key, cursor } of won) this.#declarer.saw(key, cursor);
      anyWon ||= won.length > 0;
      // This node has ended its part of the burst, or run into another's. Reading what is left is cheaper than trying it all.
      this.#contested = won.length < tried / 2 || (taken === count && count < due.length);
      if (this.#contested) break;
      if (taken < count) await nextTurn();
      // Room in other queues is no help, so the wait for this one is bounded.
      waits = tried > 0 ? 0 : waits + 1;
      stopWhenFull = tried > 0 || (waits <= MOST_WAITS && (await this.#gainsRoom(released)));
    }
    return anyWon;
  }

  /**
   * Whether a full queue has gained room since `released` was read, or is about to. Slots that only wait for a result to
   * be written are worth waiting for, as a run leased in its firing saves a claim; those with a handler at work are not.
   */
  async #gainsRoom(released: number): Promise<boolean> {
    const worker = this.#worker;
    while (worker.released === released && worker.settling > 0) {
      if (!(await within(ROOM_WAIT, worker.changed()))) return false;
    }
    return worker.released > released;
  }
}
