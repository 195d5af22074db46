import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { within } from '../basics/within';
import { needsExtension } from '../model/jobs/terms';
import type { Instance } from '../node/instance';
import { Lookout } from '../services/alerts/lookout';
import type { Loop } from '../services/loop';
import type { Declarer } from '../services/scheduling/declarer';
import { Scheduler } from '../services/scheduling/scheduler';
import { janitor } from '../services/upkeep/janitor';
import { Membership } from '../services/upkeep/membership';
import { reaper } from '../services/upkeep/reaper';
import { strandedWatch } from '../services/upkeep/stranded';
import { watchdog } from '../services/upkeep/watchdog';
import { Claimer } from '../services/working/claimer';
import { LeaseKeeper } from '../services/working/lease-keeper';
import { Restater } from '../services/working/restater';
import { Worker } from '../services/working/worker';
import type { Notification } from '../storage/contract';

/** After `shutdownTimeout`: how long aborted handlers get to end, and each of the last writes to be answered. */
const ABORT_GRACE = 500;
const LAST_WRITE = 1_000;

/** The background services of a node, from one `start()` or `tick()` until it stops. */
export class Engine {
  readonly worker: Worker;
  readonly claimer: Claimer;
  readonly scheduler: Scheduler;
  readonly membership: Membership;
  readonly reaper: Loop;
  readonly janitor: Loop;
  readonly watchdog: Loop;
  readonly restater: Loop;
  readonly stranded: ReturnType<typeof strandedWatch>;
  readonly lookout: Lookout;
  readonly #keeper: Loop;
  readonly #instance: Instance;
  readonly #halt = new AbortController();
  #unsubscribe: Promise<() => Promise<void>> | undefined;
  #stopped: Promise<void> | undefined;
  #started = false;

  constructor(instance: Instance, declarer: Declarer) {
    this.#instance = instance;
    this.worker = new Worker(instance);
    this.claimer = new Claimer(instance, this.worker);
    this.scheduler = new Scheduler(instance, this.worker, declarer);
    this.membership = new Membership(instance, declarer, this.scheduler, this.worker);
    this.#keeper = new LeaseKeeper(instance, this.worker).loop;
    this.reaper = reaper(instance);
    this.janitor = janitor(instance);
    this.watchdog = watchdog(instance, () => !this.#started);
    this.restater = new Restater(instance, this.worker).loop;
    this.stranded = strandedWatch(instance);
    this.lookout = new Lookout(instance);
    this.claimer.onOutdated = () => this.restater.wake();
  }

  /** Aborts when the engine begins to stop. */
  get signal(): AbortSignal {
    return this.#halt.signal;
  }

  /** Checks the set-up, joins the cluster and begins to work runs. With `work`, no schedule is written. */
  async open(purpose: 'start' | 'tick' | 'work'): Promise<void> {
    const { registry, settings, given } = this.#instance;
    if (given.schedulerConfigPath !== undefined && !this.#instance.scheduleFileLoaded) {
      const message = `schedulerConfigPath is ${show(given.schedulerConfigPath)}, but nothing has loaded that file. Start Kaal through a framework adapter or the kaal command.`;
      throw new KaalError('INVALID_CONFIG', message);
    }
    await registry.check();
    if (registry.schedules.size + registry.jobs.size === 0) {
      settings.logger.warn({}, 'Kaal is starting with no schedule and no job.');
    }
    const unworked = [...registry.queues()].filter((queue) => this.worker.slots.capacity(queue) === 0);
    if (unworked.length > 0) {
      const message = `Schedules use the queue(s) ${unworked.map(show).join(', ')}, which this node does not work. Another node must.`;
      settings.logger.warn({}, message);
    }
    await this.#checkSupport();
    if (!this.signal.aborted) this.lookout.open();
    await this.membership.join(purpose);
    if (this.signal.aborted) return;
    this.#instance.notify = this.#notified;
    const { settler, recorder } = this.worker;
    for (const loop of [settler.loop, recorder.loop, this.#keeper, this.membership.heartbeat]) loop.start('later');
    for (const loop of [this.claimer.loop, this.restater]) loop.start(purpose === 'start' ? 'now' : 'later');
  }

  async #checkSupport(): Promise<void> {
    const { registry, settings, connection } = this.#instance;
    await connection.prepare();
    if (connection.extended) return;
    if (settings.keep !== undefined) connection.need('The keep setting');
    for (const job of registry.jobs.values()) {
      const option = needsExtension(job);
      if (option) connection.need(`${option} for job ${show(job.name)}`);
    }
    for (const { key, definition } of registry.schedules.values()) {
      if (definition.keep !== undefined) connection.need(`keep for schedule ${show(key)}`);
    }
  }

  async start(): Promise<void> {
    const { connection, registry, settings } = this.#instance;
    const { revision } = registry;
    this.#started = true;
    await this.open('start');
    if (this.signal.aborted) return;
    this.#unsubscribe = connection.store.subscribe(this.#notified);
    // Until the subscription stands, a change could be seen only at the next poll.
    this.#unsubscribe.then(
      () => ['runs' as const, 'schedules' as const].forEach(this.#notified),
      () => {},
    );
    this.membership.declaring.start(registry.revision === revision ? 'later' : 'now');
    if (settings.scheduling) this.scheduler.loop.start();
    for (const loop of [this.reaper, this.janitor, this.watchdog]) loop.start();
    this.stranded.loop.start('later');
  }

  /** The process has registered or unregistered something. */
  registryChanged(): void {
    this.membership.registryChanged();
    this.claimer.loop.wake();
  }

  readonly #notified = (notification: Notification): void => {
    if (notification === 'schedules') this.scheduler.refresh();
    else if (notification === 'runs') this.claimer.loop.wake();
    else this.#keeper.wake();
  };

  /** Never rejects, and returns within a few seconds of `shutdownTimeout` whatever the handlers and the backend do. */
  stop(began = performance.now()): Promise<void> {
    this.#stopped ??= this.#stop(began);
    return this.#stopped;
  }

  async #stop(began: number): Promise<void> {
    const { settings } = this.#instance;
    const { worker, membership } = this;
    const left = (): number => Math.max(0, began + settings.shutdownTimeout - performance.now());
    this.#halt.abort();
    worker.announceStop();
    const loops = [
      this.scheduler.loop,
      this.claimer.loop,
      membership.declaring,
      this.reaper,
      this.janitor,
      this.watchdog,
      this.restater,
      this.stranded.loop,
    ];
    // A firing that is under way goes on, and its runs start. Whatever else the backend is slow to answer is left.
    await within(Math.min(left(), settings.backendTimeout), Promise.all(loops.map((loop) => loop.stop())));
    worker.accepting = false;
    if (worker.unanswered.size > 0) await within(LAST_WRITE, this.#keeper.run());

    const until = async (done: () => boolean): Promise<void> => {
      while (!done()) await worker.changed();
    };
    const recorded = (): boolean => worker.held.size === 0;
    if (!(await within(left(), until(recorded)))) {
      const running = worker.held.size - worker.settling;
      if (running > 0) settings.logger.warn({}, `Aborting ${running} run(s) that did not end within shutdownTimeout.`);
      worker.interruptAll();
      await within(
        ABORT_GRACE,
        until(() => worker.held.size === worker.settling),
      );
      for (const { attempt } of [...worker.held]) attempt?.abandon();
      if (!(await within(LAST_WRITE, until(recorded)))) {
        const message = `The results of ${worker.held.size} run(s) could not be recorded. Each is retried or lost when its lease lapses.`;
        settings.logger.error({}, message);
      }
    }

    await this.lookout.close(left());
    if (this.#instance.notify === this.#notified) this.#instance.notify = () => {};
    void worker.settler.loop.stop();
    void worker.recorder.loop.stop();
    void this.#keeper.stop();
    const unsubscribed = this.#unsubscribe?.then((unsubscribe) => unsubscribe());
    const leave = async (): Promise<void> => {
      // A heartbeat that is still on its way would undo the leaving.
      if (await within(LAST_WRITE, membership.heartbeat.stop())) await within(LAST_WRITE, membership.leave());
    };
    await Promise.all([leave(), unsubscribed && within(LAST_WRITE, unsubscribed)]);
  }
}
