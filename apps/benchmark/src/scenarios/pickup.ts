import { setTimeout as sleep } from 'node:timers/promises';
import { startPgBouncer } from '@kaal/test-servers';
import { createConnection, type RowDataPacket } from 'mysql2/promise';
import pg from 'pg';
import { type Arena, startNode, untilHandled } from '../arena';
import type { StoreName } from '../contenders/contender';
import { sized } from '../options';
import { median, monotonic } from '../statistics';

const IDLE = 5_000;
/** Long and uneven, so that each job meets a node that is idle, at another point between its polls. */
const GAPS = Array.from({ length: 15 }, (_, index) => 300 + ((index * 377) % 610));

export interface PickupResult {
  /** Median milliseconds from the enqueue call in one process to the handler's start in another. */
  readonly wait: number;
  /** While the node is idle: its milliseconds of CPU a second, and what the server counts a second. */
  readonly cpu: number;
  readonly requests: number | undefined;
}

/** So far: statements on MariaDB, and transactions on PostgreSQL. SQLite has no server to count. */
async function requestsTo(store: StoreName, url: string): Promise<number | undefined> {
  if (store === 'sqlite') return undefined;
  if (store === 'mysql') {
    const connection = await createConnection(url);
    const [rows] = await connection.query<RowDataPacket[]>("show global status like 'Questions'");
    await connection.end();
    return Number(rows[0]?.Value);
  }
  const client = new pg.Client(url);
  await client.connect();
  const { rows } = await client.query(
    'select xact_commit + xact_rollback as count from pg_stat_database where datname = current_database()',
  );
  await client.end();
  return Number(rows[0]?.count);
}

/** Where no notification reaches another process: on MariaDB, on SQLite, and on PostgreSQL behind PgBouncer. */
export function pickup(arena: Arena): Promise<PickupResult> {
  return arena.measure(async (direct, children) => {
    const pooler = arena.store === 'postgres' ? await startPgBouncer(direct) : undefined;
    try {
      const url = pooler?.url ?? direct;
      const { node: worker } = await startNode('Kaal', arena, url, children);
      await worker.work(null);
      // PostgreSQL publishes its counts up to a second late.
      await sleep(1_500);
      const read = async () => ({
        cpu: await worker.cpu(),
        count: await requestsTo(arena.store, direct),
        at: monotonic(),
      });
      const from = await read();
      await sleep(IDLE);
      const to = await read();
      const seconds = (to.at - from.at) / 1_000;

      const { node: producer } = await startNode('Kaal', arena, url, children);
      const gaps = GAPS.slice(0, Math.max(3, sized(GAPS.length)));
      await producer.enqueueSingly(gaps);
      await untilHandled([worker], gaps.length);
      return {
        wait: median((await worker.report()).waits),
        cpu: (to.cpu - from.cpu) / seconds,
        requests: to.count === undefined ? undefined : (to.count - Number(from.count)) / seconds,
      };
    } finally {
      await children.end();
      await pooler?.stop();
    }
  });
}
