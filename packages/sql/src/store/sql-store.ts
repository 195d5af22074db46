import type { ExtendedStore, NewRun, StoreContext } from '@kaal/core/backend';
import { amendRuns, recordWrites, signalRun } from '@kaal/core/internal';
import type { Unsubscribe } from '../drivers/driver';
import { Joined } from '../drivers/joining/joined';
import { TurnsByKey } from '../drivers/turns';
import { Session } from '../query/session';
import { takeOutdated, waitingJobs } from './backlog';
import { claim } from './claim';
import { enqueue, enqueueJoined, witnessedSession } from './enqueue';
import { fire } from './fire';
import { withLedger } from './ledger';
import { full } from './limits';
import { Link, type Linking } from './link';
import { ensureFormat } from './migrate';
import { notices, post } from './notices';
import { fingerprint, Poll } from './poll';
import { prune } from './prune';
import { listQueues, pauseQueue } from './queues';
import { getRuns, lapsedRuns, listRuns } from './read-runs';
import { dueSchedules, getSchedules, listSchedules } from './read-schedules';
import { renew } from './renew';
import { readEntries, readReports } from './run-entries';
import { Settling } from './settle';
import type { Shortcuts } from './shortcuts';
import { resize, sizes } from './sizes';
import type { Listener } from './subscribers';
import { foldNowAndThen } from './tallies';
import { writeSchedules } from './write-schedules';

interface Setup extends Linking {
  readonly shortcuts: Shortcuts | undefined;
  readonly migrate: boolean;
  readonly pollInterval: number | undefined;
}

/** Where no broadcast tells of the commit of an app's transaction, workers here look this many milliseconds later. */
const COMMIT_GUESSES = [20, 200, 1000];

export function sqlStore(setup: Setup, context: StoreContext): ExtendedStore {
  const { source, shortcuts, migrate, pollInterval, subscribers } = setup;
  const { namespace, timeout } = context;
  const subscriptions = new Set<Unsubscribe>();
  const link = new Link(setup, context);
  const fold = foldNowAndThen();
  const settling = new Settling(shortcuts);

  const using =
    <A extends unknown[], R>(call: (db: Session, ...args: A) => Promise<R>) =>
    async (...args: A): Promise<R> => {
      const { scope, driver } = await link.open();
      return call(new Session(scope, driver), ...args);
    };

  /** For the calls that an app can make in any number, which firing, claims and leases must not wait behind. */
  const forApp =
    <A extends unknown[], R>(call: (db: Session, ...args: A) => Promise<R>) =>
    async (...args: A): Promise<R> => {
      const { scope, driver } = await link.open();
      return call(new Session(scope, { ...driver, ...driver.forApp }), ...args);
    };

  const enqueueAlone = forApp(async (db, runs: readonly NewRun[]) => {
    await fold(db);
    return (await shortcuts?.enqueue(db, runs)) ?? enqueue(db, runs);
  });
  const holdTurns = new TurnsByKey<string>();

  /** Where the server cannot tell this process of what others do, it polls. */
  async function listen(listener: Listener, poll: Poll | undefined): Promise<Unsubscribe | undefined> {
    const { scope, driver } = await link.open();
    const { broadcast } = scope.dialect;
    const deaf = async (): Promise<void> => poll?.start();
    if (!broadcast || !driver.listen) return void (await deaf());
    const heard = (payload: string): void => {
      const notification = subscribers.heard(payload);
      if (notification) listener(notification);
    };
    return driver.listen(broadcast.channel(namespace), heard, deaf);
  }

  return {
    prepare: using(async (db, force) => {
      await ensureFormat(db, migrate || force);
      const { driver, warnings } = await link.open();
      return [...warnings, ...(await driver.inspect())];
    }),
    now: using((db) => db.now()),
    getSchedules: forApp(getSchedules),
    listSchedules: forApp(listSchedules),
    dueSchedules: using(dueSchedules),
    writeSchedules: forApp(writeSchedules),
    fire: using(async (db, firings, lease) => (await shortcuts?.fire(db, firings, lease)) ?? fire(db, firings, lease)),
    claim: using(async (db, request) => {
      await fold(db);
      const claimed = (await shortcuts?.claim(db, request)) ?? (await claim(db, request, timeout));
      settling.claimed(request.lease.token, claimed.runs);
      return claimed;
    }),
    renew: using(renew),
    settle: using((db, outcomes) => settling.settle(db, outcomes)),
    lapsedRuns: using(lapsedRuns),
    amend: forApp((db, change, ids) => withLedger(db, (ledger) => amendRuns(ledger, change, ids))),
    getRuns: forApp(getRuns),
    listRuns: forApp(listRuns),
    prune: forApp(prune),
    pauseQueue: forApp(pauseQueue),
    listQueues: forApp(listQueues),
    post: using(post),
    notices: using(notices),

    extension: async () => 2,
    takeOutdated: using(takeOutdated),
    waitingJobs: using(waitingJobs),
    alter: forApp((db, ids, change) => withLedger(db, (ledger) => amendRuns(ledger, change, ids))),
    record: using(
      async (db, writes) =>
        (await shortcuts?.record(db, writes)) ?? withLedger(db, (ledger) => recordWrites(ledger, writes)),
    ),
    signal: forApp((db, id, name, data) => withLedger(db, (ledger) => signalRun(ledger, id, name, data))),
    entries: using(readEntries),
    reports: using(readReports),
    resize: forApp(resize),
    sizes: forApp(sizes),
    full: forApp(full),

    async enqueue(runs, tx) {
      const joined = tx === undefined || tx instanceof Joined ? tx : new Joined(tx, source.adapter);
      if (runs.length === 0) return new Map();
      if (!joined) {
        // Enqueues of one unique key would take turns at its row anyway, each on a connection of its own.
        const hold = runs[0]?.hold;
        return hold ? holdTurns.take(hold.id, timeout, () => enqueueAlone(runs)) : enqueueAlone(runs);
      }
      const { scope, driver } = await link.open();
      const aside = (): Session | undefined => (driver.hasSpare?.() ? new Session(scope, driver) : undefined);
      const duplicates = await joined.run(timeout, async (execute) => {
        const session = joined.overtaken ? await witnessedSession(scope, execute) : new Session(scope, execute);
        return enqueueJoined(session, runs, aside);
      });
      if (!scope.dialect.broadcast)
        for (const delay of COMMIT_GUESSES) setTimeout(scope.announce, delay, 'runs').unref();
      return duplicates;
    },

    async subscribe(listener) {
      const remove = subscribers.add(namespace, listener);
      const poll = pollInterval ? new Poll(using(fingerprint), pollInterval, () => listener('runs')) : undefined;
      const listening = listen(listener, poll).catch(() => undefined);
      const unsubscribe = async (): Promise<void> => {
        subscriptions.delete(unsubscribe);
        remove();
        poll?.stop();
        await (await listening)?.();
      };
      subscriptions.add(unsubscribe);
      await listening;
      return unsubscribe;
    },

    async close() {
      await Promise.all([link.close(), ...Array.from(subscriptions, (unsubscribe) => unsubscribe())]);
    },
  };
}
