import { randomBytes } from 'node:crypto';
import { KaalError } from '@kaal/core';
import { redact, show } from '@kaal/core/internal';
import type { Connection } from './connection/connection';
import { FORMAT, type Script } from './lua/script';

/** Runs scripts on the keys of one namespace. Each replies with a string or a list of them, in RESP2 and RESP3 alike. */
export class ScriptRunner {
  readonly #connection: Connection;
  readonly #keys: readonly [string, string];
  readonly #id = randomBytes(12).toString('base64url');
  /** The numbers of the calls under way, lowest first. */
  readonly #awaited = new Set<number>();
  #calls = 0;

  constructor(connection: Connection, base: string) {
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

  async #send(script: Script, args: readonly string[]): Promise<unknown> {
    try {
      return await this.#connection.evaluate('evalsha', script.sha, this.#keys, args);
    } catch (error) {
      if (!(error instanceof Error && error.message.startsWith('NOSCRIPT'))) throw error;
      return this.#connection.evaluate('eval', script.source, this.#keys, args);
    }
  }
}

/** A driver's error is not passed on, even as a cause: it carries the command's arguments, a password among them. */
function presentable(error: unknown): Error {
  if (error instanceof KaalError) return error;
  // A host with several addresses fails with an AggregateError that has no message.
  const reason: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const message = reason instanceof Error ? reason.message : String(reason);
  const format = /KAALFORMAT (.*)/.exec(message)?.[1];
  if (format !== undefined) {
    return new KaalError(
      'FORMAT_TOO_NEW',
      `The data in Redis has format version ${show(format)}, and this @kaal/redis reads up to ${FORMAT}. Upgrade Kaal.`,
    );
  }
  const plain = new Error(redact(message));
  return reason instanceof Error && 'code' in reason ? Object.assign(plain, { code: reason.code }) : plain;
}
