import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from './connection/connection';
import { presentable } from './errors';
import { flag } from './fields';
import { migrateScript } from './lua/migration';
import { nowScript, postScript, prepareScript } from './lua/namespace-scripts';
import { pruneScript, renewScript } from './lua/run-scripts';
import { findOverdueScript } from './lua/schedule-scripts';
import type { Script } from './lua/script';

/** Losing one of these writes neither repeats nor drops work. They go on without replicas, so running handlers do too. */
const UNREPLICATED = new Set([prepareScript, postScript, renewScript, pruneScript, findOverdueScript, migrateScript]);

/** How long a migration waits for a moment at which no node of the old format has a run, whose result would be refused. */
const PATIENCE = 3000;

/** Runs scripts on the keys of one namespace. Each replies with a string or a list of them, in RESP2 and RESP3 alike. */
export class ScriptRunner {
  readonly #connection: Connection;
  readonly #keys: readonly [string, string];
  readonly #id = randomBytes(12).toString('base64url');
  /** The numbers of the calls under way, lowest first. */
  readonly #awaited = new Set<number>();
  readonly #timeout: number;
  #calls = 0;
  /** How far the server's clock is ahead of `performance.now()`, at the least. */
  #ahead: number | undefined;
  #migration: Promise<void> | undefined;

  constructor(connection: Connection, base: string, timeout: number) {
    this.#timeout = timeout;
    this.#connection = connection;
    this.#keys = [`${base}format`, `${base}absent`];
  }

  async run<Reply extends string | string[]>(script: Script, args: readonly string[] = []): Promise<Reply> {
    try {
      const reply = await this.#send(script, args);
      // The driver's command, and with it this list, stays in memory until the next full collection.
      return (Array.isArray(reply) ? reply.splice(0) : reply) as Reply;
    } catch (error) {
      throw presentable(error);
    }
  }

  async now(): Promise<number> {
    const now = Number(await this.run(nowScript));
    this.#ahead = now - performance.now();
    return now;
  }

  /** For a script that keeps receipts (`ONCE`). */
  async once<Reply extends string | string[]>(script: Script, args: readonly string[]): Promise<Reply> {
    const number = ++this.#calls;
    const [lowest] = this.#awaited.add(number);
    try {
      return await this.run(script, [this.#id, String(number), String(lowest)].concat(args));
    } finally {
      this.#awaited.delete(number);
    }
  }

  /**
   * The call carries the time at which the node gives up on it, so that it cannot take effect long after, out of a
   * driver's queue or a socket's buffer.
   */
  async #send(script: Script, args: readonly string[]): Promise<unknown> {
    const givesUpAt = performance.now() + this.#timeout;
    const replicated = script.writes && !UNREPLICATED.has(script);
    for (let command: 'eval' | 'evalsha' = 'evalsha'; ; ) {
      const all = args.concat(this.#ahead === undefined ? '' : String(Math.ceil(givesUpAt + this.#ahead)));
      try {
        const text = command === 'eval' ? script.source : script.sha;
        return await this.#connection.evaluate({ command, script: text, keys: this.#keys, args: all, replicated });
      } catch (error) {
        const message = error instanceof Error ? error.message : '';
        const serverTime = /KAALLATE (\d+)/.exec(message)?.[1];
        if (command === 'evalsha' && message.startsWith('NOSCRIPT')) command = 'eval';
        else if (message.includes('KAALOLD ')) await this.#migrated();
        // There is still time, so one of the clocks has jumped, or this is another server's.
        else if (serverTime && performance.now() < givesUpAt) this.#ahead = Number(serverTime) - performance.now();
        else throw error;
      }
    }
  }

  /** Any script may find old data: a backup can be restored under a running node. */
  #migrated(): Promise<void> {
    this.#migration ??= this.#migrate().finally(() => {
      this.#migration = undefined;
    });
    return this.#migration;
  }

  async #migrate(): Promise<void> {
    const waitsUntil = performance.now() + Math.min(PATIENCE, this.#timeout / 2);
    for (let status: unknown; status !== 'done'; ) {
      status = await this.#send(migrateScript, [flag(performance.now() < waitsUntil)]);
      if (status === 'busy') await sleep(10);
    }
  }
}
