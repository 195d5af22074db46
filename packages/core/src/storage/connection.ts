import type { Clock } from '../basics/clock';
import { formatDuration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import { type Linked, LinkedSet } from '../basics/linked-set';
import type { Logger } from '../basics/logger';
import { outsideRuns } from '../basics/own-sockets';
import { redact } from '../basics/redact';
import { toError } from '../basics/thrown';
import { within } from '../basics/within';
import { isPassedOn, JOIN, type Joining } from './app-transactions';
import { BackendTime } from './backend-time';
import type { Backend, Store } from './contract';
import { type ExtendedStore, isExtended } from './extension';

/** A store that prepares itself on first use, and whose every call ends in time with a result or a KaalError. */
export type GuardedStore = Omit<ExtendedStore, 'prepare' | 'close' | 'extension'>;

interface Settings {
  readonly backend: Backend;
  readonly namespace: string;
  readonly clock: Clock;
  readonly backendTimeout: number;
  readonly logger: Logger;
}

interface Call extends Linked {
  readonly ended: Promise<void>;
  giveUp(cause: string): void;
}

/** Migrating takes many statements. */
const PREPARE_TIMEOUTS = 3;
const CLOSE_WAIT = 1_000;

function causeOf(error: Error): string {
  // A refused connection to a name with several addresses has no message of its own.
  if (error instanceof AggregateError && error.errors.length > 0) return causeOf(toError(error.errors[0]));
  return error.message || ('code' in error ? String(error.code) : error.name);
}

/** An instance's link to its backend. It opens on first use, and again after it was closed. */
export class Connection {
  readonly store: GuardedStore;
  readonly time: BackendTime;
  /** Whether the store has the extension. It is known once the store has been prepared. */
  extended = false;
  readonly #settings: Settings;
  readonly #calls = new LinkedSet<Call>();
  readonly #warned = new Set<string>();
  #raw: Store | undefined;
  #preparing: Promise<Store> | undefined;
  #prepared: Store | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.time = new BackendTime(settings.clock);
    const call = async (method: keyof GuardedStore, args: unknown[]): Promise<unknown> => {
      const store = this.#prepared ?? (await this.prepare());
      return this.#guard(() => Reflect.apply((store as ExtendedStore)[method], store, args));
    };
    this.store = new Proxy({} as GuardedStore, {
      get:
        (_, method: keyof GuardedStore) =>
        (...args: unknown[]) =>
          call(method, args),
    });
  }

  /** What to give the store as `tx`. Call it before anything is awaited. */
  join(tx: unknown): unknown {
    return tx === undefined ? tx : ((this.#settings.backend as Joining)[JOIN]?.(tx) ?? tx);
  }

  /** Connects, migrates and reads the backend's clock, once unless `again`. With `force` it migrates regardless. */
  prepare({ again = false, force = false } = {}): Promise<Store> {
    if (this.#preparing && !again) return this.#preparing;
    const preparing = this.#prepare(force).then(
      (store) => {
        if (this.#raw === store) this.#prepared = store;
        return store;
      },
      (error: unknown) => {
        if (this.#preparing === preparing) this.#preparing = undefined;
        throw error;
      },
    );
    this.#preparing = preparing;
    return preparing;
  }

  async #prepare(force: boolean): Promise<Store> {
    const { backend, namespace, clock, backendTimeout: timeout, logger } = this.#settings;
    this.#raw ??= backend.open({ namespace, clock, timeout, report: (message) => logger.error({}, message) });
    const store = this.#raw;
    for (const warning of await this.#guard(() => store.prepare(force), PREPARE_TIMEOUTS)) {
      if (!this.#warned.has(warning)) logger.warn({}, warning);
      this.#warned.add(warning);
    }
    this.extended = await this.#guard(() => isExtended(store));
    const sentAt = clock.elapsed();
    this.time.observe(await this.#guard(() => store.now()), sentAt);
    return store;
  }

  /** Throws unless the store, which has been prepared, has the extension. */
  need(feature: string): void {
    if (this.extended) return;
    const message = `${feature} needs a backend with the extension of Store (ExtendedStore), and the ${this.#settings.backend.name} backend given here has only Store. Upgrade the backend's package.`;
    throw new KaalError('UNSUPPORTED', message);
  }

  /** Reads the backend's clock. Resolves to how far the estimate of it moved. */
  async sync(): Promise<number> {
    if (!this.#prepared) await this.prepare();
    const sentAt = this.#settings.clock.elapsed();
    return this.time.observe(await this.store.now(), sentAt);
  }

  /** The backend's time: asked for (`exact`), asked for if the last answer is old, or worked out without asking. */
  async now(need: 'exact' | 'recent' | 'offline' = 'recent'): Promise<number> {
    if (!this.#prepared) await this.prepare();
    else if (need === 'exact' || (need === 'recent' && this.time.stale)) await this.sync();
    const slept = need === 'offline' ? Math.floor(this.time.slept()) : 0;
    return this.time.now() + (slept > 1_000 ? slept : 0);
  }

  #guard<T>(call: () => Promise<T>, timeouts = 1): Promise<T> {
    const { backend, backendTimeout } = this.#settings;
    const failure = (cause: string): KaalError =>
      // The driver's error is not attached: it may hold the URL, the options or the command, password and all.
      new KaalError(
        'BACKEND_UNAVAILABLE',
        redact(`The ${backend.name} backend at ${backend.location} failed: ${cause}`),
      );
    return new Promise<T>((resolve, reject) => {
      const ms = Math.min(backendTimeout * timeouts, 2 ** 31 - 1);
      const end = (): void => {
        clearTimeout(timer);
        this.#calls.delete(pending);
      };
      const giveUp = (cause: string): void => {
        end();
        reject(failure(cause));
      };
      // After a stall the reply may be waiting to be read, so I/O gets a turn before the call is given up.
      const timer = setTimeout(() => setImmediate(giveUp, `no answer within ${formatDuration(ms)}.`), ms);
      const ended = outsideRuns(async () => call())
        .then(resolve, (error: unknown) =>
          error instanceof KaalError || isPassedOn(error) ? reject(error) : giveUp(causeOf(toError(error))),
        )
        .then(end);
      const pending: Call = { ended, giveUp };
      this.#calls.add(pending);
    });
  }

  /** Closes what the backend opened. It returns within about two seconds, even if the backend is down. */
  async close(): Promise<void> {
    if (this.#calls.size > 0) await within(CLOSE_WAIT, Promise.all(Array.from(this.#calls, ({ ended }) => ended)));
    const store = this.#raw;
    this.#raw = this.#preparing = this.#prepared = undefined;
    for (const { giveUp } of this.#calls) giveUp('no answer before Kaal stopped.');
    if (store) await within(CLOSE_WAIT, store.close());
  }
}
