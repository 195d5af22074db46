import { hostname } from 'node:os';
import { digest } from '../../basics/ids';
import { toError } from '../../basics/thrown';
import { VERSION } from '../../basics/version';
import type { Parts } from '../../node/parts';
import {
  DECLARED_NOTICE,
  HEARTBEAT_NOTICE,
  type Heartbeat,
  liveManifests,
  liveNodes,
  RETIRED_NOTICE,
  TICK_HOLDS,
  TICK_NOTICE,
  type TickMark,
} from '../../storage/heartbeats';
import { Loop } from '../loop';
import type { Declarer } from '../scheduling/declarer';
import type { Scheduler } from '../scheduling/scheduler';
import type { Worker } from '../working/worker';

type Needs = Parts<'node' | 'settings' | 'events' | 'registry' | 'terms' | 'connection' | 'journal' | 'notify'>;

/** Even with no sign of trouble, the declared schedules are compared with the backend this often. */
const REDECLARE_EVERY = 10 * 60_000;
/** Past the retention, by when the janitor has removed its schedules. */
const RETIRED_FOR = 86_400_000;

/** Writes this node's heartbeat, and has the schedules declared again when the cluster or the backend has changed. */
export class Membership {
  readonly heartbeat: Loop;
  readonly declaring: Loop;
  readonly #parts: Needs;
  readonly #services: { readonly declarer: Declarer; readonly scheduler: Scheduler; readonly worker: Worker };
  readonly #interval: number;
  #startedAt: number | undefined;
  #manifests = new Set<string>();
  #writtenAt: number | undefined;
  #advertised = '';
  #purpose: 'start' | 'tick' | 'work' = 'work';
  /** How many other nodes that fire schedules were alive at the last heartbeat. */
  #others = 0;
  #failed = false;
  #jobsChanged = false;
  /** Reasons to declare again, and how many of them have been dealt with. */
  #doubts = 0;
  #resolved = 0;

  constructor(parts: Needs, declarer: Declarer, scheduler: Scheduler, worker: Worker) {
    this.#parts = parts;
    this.#services = { declarer, scheduler, worker };
    this.#interval = Math.min(parts.settings.tickInterval, 10_000);
    this.heartbeat = new Loop(parts, 'write its heartbeat', this.#interval, () => this.#beatOrRecover());
    this.declaring = new Loop(parts, 'declare its schedules', REDECLARE_EVERY, () => this.#declareAgain());
  }

  /** The first heartbeat comes before any schedule is declared, so that other nodes see who holds them. */
  async join(purpose: 'start' | 'tick' | 'work'): Promise<void> {
    const { settings, connection } = this.#parts;
    const { declarer, scheduler } = this.#services;
    this.#purpose = purpose;
    await this.heartbeat.run();
    const [doubts, now] = [this.#doubts, connection.time.now()];
    if (purpose === 'work') return;
    if (purpose === 'tick') {
      const mark = JSON.stringify(this.#holdings());
      await connection.store.post(TICK_NOTICE, digest(mark), mark, TICK_HOLDS);
    }
    if (purpose === 'start' && !settings.enableDispatchRecovery) {
      // What fell due a moment ago is not missed if another node is there to fire it.
      scheduler.notBefore = now - (this.#others > 0 ? settings.tickInterval : 0);
    }
    await declarer.declare({ grace: 0, backdate: purpose === 'tick', notBefore: scheduler.notBefore });
    this.#resolved = doubts;
    declarer.intactAt = now;
  }

  registryChanged(): void {
    this.#jobsChanged = true;
    this.declaring.wake();
  }

  async leave(): Promise<void> {
    const { connection, journal, node } = this.#parts;
    if (this.#startedAt === undefined) return;
    await journal.activity.publish(connection.store, node);
    await connection.store.post(HEARTBEAT_NOTICE, node, '', 0);
    await this.#retire(this.#advertised);
  }

  /** Notes that a set of schedules went in good order, if this was the last node to have it. */
  async #retire(manifest: string): Promise<void> {
    const { connection, settings } = this.#parts;
    if (this.#purpose === 'work' || (await liveManifests(connection.store)).has(manifest)) return;
    await connection.store.post(
      RETIRED_NOTICE,
      manifest,
      this.#purpose === 'tick' ? 'tick' : 'stop',
      RETIRED_FOR + settings.retention,
    );
  }

  #holdings(): TickMark {
    const { settings, terms } = this.#parts;
    return {
      manifest: this.#services.declarer.manifest,
      jobs: terms.ids(),
      queues: settings.queues && Object.fromEntries(settings.queues),
      ...(settings.pools && { pooled: true }),
    };
  }

  async #beatOrRecover(): Promise<undefined> {
    // After a failure the backend may have come back without its tables.
    if (this.#failed) await this.#parts.connection.prepare({ again: true });
    const recovered = this.#failed;
    this.#failed = true;
    await this.#beat(recovered);
    this.#failed = false;
  }

  async #beat(recovered: boolean): Promise<void> {
    const { connection, settings, journal, node } = this.#parts;
    const { declarer, scheduler, worker } = this.#services;
    const jumped = Math.abs(await connection.sync()) > 5;
    const now = connection.time.now();
    this.#startedAt ??= now;
    const heartbeat: Heartbeat = {
      hostname: hostname(),
      pid: process.pid,
      version: VERSION,
      startedAt: this.#startedAt,
      running: worker.held.size,
      ...this.#holdings(),
      ...(!settings.scheduling && { scheduling: false }),
    };
    const ttl = Math.max(3 * this.#interval, 3_000);
    const stillThere = await connection.store.post(HEARTBEAT_NOTICE, node, JSON.stringify(heartbeat), ttl);
    if (this.#advertised !== heartbeat.manifest && this.#purpose !== 'work') {
      if (this.#advertised !== '') await this.#retire(this.#advertised);
      await connection.store.post(RETIRED_NOTICE, heartbeat.manifest, '', 0);
    }
    this.#advertised = heartbeat.manifest;
    if (!stillThere || recovered) this.#doubt();
    else if (this.#resolved === this.#doubts) declarer.intactAt = now;

    const [nodes, [written]] = await Promise.all([
      liveNodes(connection.store),
      connection.store.notices(DECLARED_NOTICE),
    ]);
    const manifests = new Set(nodes.map((other) => other.manifest));
    if ([...this.#manifests].some((manifest) => !manifests.has(manifest))) this.#doubt();
    // A node that wrote definitions may have come and gone between two heartbeats.
    if (written && written.postedAt !== this.#writtenAt && !manifests.has(written.data)) this.#doubt();
    this.#writtenAt = written?.postedAt;
    this.#manifests = manifests;
    const firing = nodes.filter((other) => other.id !== node && other.scheduling !== false);
    this.#others = firing.length;
    scheduler.part = { index: firing.filter((other) => other.id < node).length, of: this.#others + 1 };
    if (await this.#parts.terms.publish()) this.#parts.notify('runs');
    if (jumped || recovered) for (const change of ['schedules', 'runs'] as const) this.#parts.notify(change);
    await journal.activity.publish(connection.store, node);
  }

  #doubt(): void {
    this.#doubts++;
    this.declaring.wake();
  }

  async #declareAgain(): Promise<number | undefined> {
    const { declarer } = this.#services;
    const { registry, settings, events } = this.#parts;
    if (declarer.manifest !== this.#advertised || this.#jobsChanged) {
      this.#jobsChanged = false;
      await this.heartbeat.run();
      // There is no boot left to fail, so a schedule that was registered late is reported; its runs wait for the job.
      await registry.check().catch((thrown: unknown) => {
        const error = toError(thrown);
        settings.logger.error({}, error.message);
        events.emit('error', () => ({ error }));
      });
    }
    const doubts = this.#doubts;
    await declarer.declare({ grace: 1.5 * this.#interval });
    this.#resolved = doubts;
    return declarer.waiting ? 1.5 * this.#interval : undefined;
  }
}
