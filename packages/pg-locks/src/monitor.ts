import type { Duration, Kaal } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import type { Database } from './database';
import { type Notify, readNotify } from './notify';
import { checkNames } from './options';
import { report as lines } from './report';
import { prepareSnapshot, type SnapshotOptions } from './snapshot';

export interface MonitorOptions extends SnapshotOptions {
  /** The database to watch. It need not be Kaal's backend. */
  database: Database;
  /** Default `'1m'`. */
  every?: Duration;
  /** Default `'log'`. */
  notify?: Notify | readonly Notify[];
  /** The schedule's key: give each database its own. Default `'pg-locks'`. */
  key?: string;
  /** For the snapshot and its reports together. Default `'30s'`. */
  timeout?: Duration;
  queue?: string;
}

const NAMES = ['database', 'every', 'notify', 'key', 'timeout', 'queue', 'locks', 'blocking'];

/**
 * Declares a schedule that takes a snapshot, once across the cluster, and reports it unless it is empty.
 *
 * @example
 * pgLocksMonitor(kaal, { database: pool, every: '1m', notify: { slack: webhookUrl } });
 */
export function pgLocksMonitor(kaal: Pick<Kaal, 'register'>, options: MonitorOptions): void {
  checkNames(options, NAMES, 'the options of pgLocksMonitor()');
  const { database, every = '1m', notify = 'log', key = 'pg-locks', timeout = '30s', queue, ...selections } = options;
  const take = prepareSnapshot(database, selections);
  const operator = [notify].flat().includes('alerts') ? internalsOf(kaal as Kaal).operator : undefined;
  const report = readNotify(notify, (found) => operator?.monitored(key, lines(found).join(' ')));
  kaal.register({
    key,
    every,
    timeout,
    queue,
    // A snapshot shows the present, so a second one for an overdue occurrence would only repeat it.
    catchUp: 'latest',
    overlap: 'skip',
    async enqueue(run) {
      const found = await take();
      run.signal.throwIfAborted();
      if (found.locks.length > 0 || found.blocking.length > 0) await report(found, run);
      else operator?.monitored(key, null);
    },
  });
}
