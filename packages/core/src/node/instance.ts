import { hostname } from 'node:os';
import { KaalError } from '../basics/errors';
import { newToken } from '../basics/ids';
import type { RunSource } from '../model/schedules/occurrence-runs';
import { Connection } from '../storage/connection';
import type { Notification } from '../storage/contract';
import { DeployedTerms } from './deployed-terms';
import { Events } from './events';
import { Journal } from './journal';
import type { AllParts } from './parts';
import { Registry } from './registry';
import { type KaalOptions, readSettings, type Settings } from './settings';

/** The state that the parts of one Kaal share, whether or not it has started. */
export class Instance implements AllParts {
  readonly registry: Registry = new Registry();
  readonly terms: DeployedTerms = new DeployedTerms(this);
  readonly events: Events = new Events(() => this.settings.logger);
  readonly journal: Journal = new Journal(this.events, () => this.settings);
  /** The options as they were given, without defaults. */
  given: KaalOptions;
  settings: Settings;
  /** Set by a host that has read the schedule file. */
  scheduleFileLoaded = false;
  /** Tells this instance's engine, while there is one, of a change that the instance made itself. */
  notify: (notification: Notification) => void = () => {};
  #connection: Connection | undefined;
  #node: string | undefined;

  constructor(options: KaalOptions | undefined) {
    this.settings = readSettings(options);
    this.given = { ...options };
  }

  /**
   * Two processes on one host, or one process id in two containers, are still two nodes. It is made on first use, since
   * workerd gives no randomness at the top level.
   */
  get node(): string {
    this.#node ??= `${hostname()
      .replace(/[^\w.-]/g, '')
      .slice(0, 63)}:${process.pid}:${newToken().slice(1, 11)}`;
    return this.#node;
  }

  get connection(): Connection {
    if (!this.#connection && !this.given.backend && process.env.KAAL_BACKEND_URL?.trim()) {
      const message =
        'KAAL_BACKEND_URL is set, but this instance keeps its data in memory: only the adapters and the kaal command read that variable. Give createKaal() a backend.';
      this.settings.logger.warn({}, message);
    }
    this.#connection ??= new Connection(this.settings);
    return this.#connection;
  }

  /** Whether the backend has been used, after which the settings are fixed. */
  get used(): boolean {
    return this.#connection !== undefined;
  }

  get runSource(): RunSource {
    return { namespace: this.settings.namespace, jobs: this.terms, extended: this.connection.extended };
  }

  /** Changes the options that are given, and keeps the others. */
  reconfigure(options: KaalOptions): void {
    readSettings(options);
    const changes = Object.entries(options).filter(
      ([name, value]) => value !== undefined && value !== Reflect.get(this.given, name),
    );
    if (changes.length === 0) return;
    if (this.used) {
      const names = changes.map(([name]) => name).join(', ');
      const message = `Kaal is already in use, so ${names} cannot change. Configure it before the first call to the backend.`;
      throw new KaalError('CONFLICT', message);
    }
    this.given = { ...this.given, ...Object.fromEntries(changes) };
    this.settings = readSettings(this.given);
  }
}
