import type { StoreContext } from '@kaal/core/backend';
import { type Driver, type Execute, ignore } from '../drivers/driver';
import type { Source } from '../drivers/given-client';
import type { Located } from '../query/dialect';
import type { Scope } from '../query/session';
import type { Subscribers } from './subscribers';

export interface Linking {
  readonly source: Source;
  locate(execute: Execute): Promise<Located>;
  readonly subscribers: Subscribers;
}

interface Opened {
  readonly driver: Driver;
  readonly scope: Scope;
  readonly warnings: readonly string[];
}

/** A store's driver and the place of its tables, both found on first use. What failed is tried again by the next call. */
export class Link {
  readonly #linking: Linking;
  readonly #context: StoreContext;
  #connecting: Promise<Driver> | undefined;
  #opening: Promise<Opened> | undefined;

  constructor(linking: Linking, context: StoreContext) {
    this.#linking = linking;
    this.#context = context;
  }

  open(): Promise<Opened> {
    this.#opening ??= this.#open().catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    });
    return this.#opening;
  }

  async close(): Promise<void> {
    const connecting = this.#connecting;
    this.#connecting = undefined;
    this.#opening = undefined;
    await connecting?.then((driver) => driver.close(), ignore);
  }

  async #open(): Promise<Opened> {
    const { source, locate, subscribers } = this.#linking;
    const { namespace, timeout } = this.#context;
    this.#connecting ??= source.connect(timeout).catch((error: unknown) => {
      this.#connecting = undefined;
      throw error;
    });
    const driver = await this.#connecting;
    const { dialect, warnings } = await locate(driver.execute);
    const scope: Scope = {
      dialect,
      namespace,
      origin: subscribers.origin,
      announce: (notification) => subscribers.announce(namespace, notification),
    };
    return { driver, scope, warnings };
  }
}
