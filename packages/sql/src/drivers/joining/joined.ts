import { KaalError } from '@kaal/core';
import { passOn, Silence, show } from '@kaal/core/internal';
import { type Adapter, type Execute, field } from '../driver';
import { TurnsByKey } from '../turns';
import { drizzleHost } from './drizzle';
import { ended, type Host, over, unsupported } from './host';
import { knexHost } from './knex';
import { kyselyHost } from './kysely';
import { type Line, lineOf } from './lines';
import { prismaHost } from './prisma';
import { sequelizeHost } from './sequelize';
import { typeormHost } from './typeorm';
import type { Watch } from './watch';

const HOSTS = [prismaHost, drizzleHost, knexHost, kyselyHost, typeormHost, sequelizeHost];

function hostOf(tx: unknown): Host {
  for (const recognise of HOSTS) {
    const host = recognise(tx);
    if (host) return host;
  }
  const line = lineOf(tx);
  if (line) return over(line);
  throw unsupported(
    "'tx' must be a transaction of Drizzle, Prisma, Kysely, Knex, TypeORM, Sequelize, postgres, PGlite or " +
      `@libsql/client, or a pg or mysql2 connection that is in one, and ${show(tx)} is not.`,
  );
}

/** Two enqueues of one unique key in one transaction share their locks, so only taking turns keeps them apart. */
const turns = new TurnsByKey<Watch>();
/** Which of its connection's transactions each object was first seen in. */
const firstSeen = new WeakMap<object, number>();

/** How postgres.js 4 and libsql refuse a statement that comes too late. */
const TOO_LATE: readonly unknown[] = ['UNSAFE_TRANSACTION', 'TRANSACTION_ROLLED_BACK', 'TRANSACTION_CLOSED'];

/** A transaction of the app's, from the moment when it was given. No statement is sent once it has begun to end. */
export class Joined {
  readonly #host: Host;
  #endings: number | undefined;

  constructor(tx: unknown, adapter: Adapter) {
    const host = hostOf(tx);
    if (host.adapter !== adapter) {
      throw new KaalError('INVALID_OPTION', `'tx' is a ${host.adapter} transaction, but the backend is ${adapter}.`);
    }
    const watch = host.line?.watch;
    if (watch && host.once) {
      if ((firstSeen.get(tx as object) ?? watch.transactions) !== watch.transactions) throw ended();
      firstSeen.set(tx as object, watch.transactions);
    }
    this.#host = host;
    this.#endings = watch?.endings;
  }

  get overtaken(): boolean {
    return this.#host.overtaken === true;
  }

  /** Lends `work` the transaction. After `timeout`, when the caller has been told of a failure, it sends nothing more. */
  async run<T>(timeout: number, work: (execute: Execute) => Promise<T>): Promise<T> {
    const deadline = performance.now() + timeout;
    try {
      return await this.#host.lend((line) => {
        this.#endings ??= line.watch.endings;
        return turns.take(line.watch, timeout, () => work(this.#guarded(line, deadline)));
      });
    } catch (error) {
      if (error instanceof KaalError || error instanceof Silence || !(error instanceof Error)) throw error;
      if (TOO_LATE.includes(field(error, 'code'))) throw ended();
      throw passOn(this.#host.failure?.(error) ?? error);
    }
  }

  #guarded({ adapter, watch, execute, isOpen }: Line, deadline: number): Execute {
    const send: Execute = (statement) => watch.own(() => execute(statement));
    const check = (): void => {
      if (watch.endings !== this.#endings || this.#host.hasEnded?.()) throw ended();
      if (performance.now() > deadline) throw new Silence("The app's transaction did not answer in time.");
    };
    let openAt: number | undefined;
    // On MySQL any statement of the app's can end the transaction, by a deadlock or by an implicit commit.
    const inDoubt = (): boolean => openAt === undefined || (adapter === 'mysql' && openAt !== watch.statements);
    return async (statement) => {
      for (check(); inDoubt(); check()) {
        openAt = watch.statements;
        if (!(await watch.own(() => isOpen(send)))) throw ended();
      }
      return send(statement);
    };
  }
}
