import type { Store, StoreContext } from '@kaal/core/backend';
import { type Driver, ignore, type Unsubscribe } from '../drivers/driver';
import { joinTransaction, type Source } from '../drivers/given-client';
import type { Dialect } from '../query/dialect';
import { type Scope, Session } from '../query/session';
import { amend } from './amend';
import { claim } from './claim';
import { enqueue, enqueueJoined } from './enqueue';
import { fire } from './fire';
import { ensureFormat } from './migrate';
import { notices, post } from './notices';
import { prune } from './prune';
import { listQueues, pauseQueue } from './queues';
import { getRuns, lapsedRuns, listRuns } from './read-runs';
import { dueSchedules, getSchedules, listSchedules } from './read-schedules';
import { renew, settle } from './settle';
import type { Shortcuts } from './shortcuts';
import type { Listener, Subscribers } from './subscribers';
import { writeSchedules } from './write-schedules';

export interface Setup {
  readonly source: Source;
  readonly dialect: Dialect;
  readonly shortcuts: Shortcuts | undefined;
  readonly migrate: boolean;
  readonly subscribers: Subscribers;
}

/** Where no broadcast tells of the commit of an app's transaction, workers here look this many milliseconds later. */
const COMMIT_GUESSES = [20, 200, 1000];

export function sqlStore(
  { source, dialect, shortcuts, migrate, subscribers }: Setup,
  { namespace, timeout }: StoreContext,
): Store {
  const scope: Scope = {
    dialect,
    namespace,
    origin: subscribers.origin,
    announce: (notification) => subscribers.announce(namespace, notification),
  };
  const { broadcast } = dialect;
  const subscriptions = new Set<Unsubscribe>();
  let connecting: Promise<Driver> | undefined;

  function driver(): Promise<Driver> {
    connecting ??= source.connect(timeout).catch((error: unknown) => {
      connecting = undefined;
      throw error;
    });
    return connecting;
  }

  const using =
    <A extends unknown[], R>(call: (db: Session, ...args: A) => Promise<R>) =>
    async (...args: A): Promise<R> =>
      call(new Session(scope, await driver()), ...args);

  async function listen(listener: Listener): Promise<Unsubscribe | undefined> {
    if (!broadcast) return undefined;
    return (await driver()).listen?.(broadcast.channel(namespace), (payload) => {
      const notification = subscribers.heard(payload);
      if (notification) listener(notification);
    });
  }

  return {
    prepare: using(async (db, force) => {
      await ensureFormat(db, migrate || force);
      return (await driver()).inspect();
    }),
    now: using((db) => db.now()),
    getSchedules: using(getSchedules),
    listSchedules: using(listSchedules),
    dueSchedules: using(dueSchedules),
    writeSchedules: using(writeSchedules),
    fire: using(async (db, firings, lease) => (await shortcuts?.fire(db, firings, lease)) ?? fire(db, firings, lease)),
    claim: using(async (db, request) => (await shortcuts?.claim(db, request)) ?? claim(db, request, timeout)),
    renew: using(renew),
    settle: using(async (db, outcomes) => (await shortcuts?.settle(db, outcomes)) ?? settle(db, outcomes)),
    lapsedRuns: using(lapsedRuns),
    amend: using(amend),
    getRuns: using(getRuns),
    listRuns: using(listRuns),
    prune: using(prune),
    pauseQueue: using(pauseQueue),
    listQueues: using(listQueues),
    post: using(post),
    notices: using(notices),

    async enqueue(runs, tx) {
      const joined = tx === undefined ? undefined : joinTransaction(tx, source.adapter);
      if (runs.length === 0) return new Map();
      const db = new Session(scope, joined ?? (await driver()));
      if (!joined) return (await shortcuts?.enqueue(db, runs)) ?? enqueue(db, runs);
      const duplicates = await enqueueJoined(db, runs);
      if (!broadcast) for (const delay of COMMIT_GUESSES) setTimeout(scope.announce, delay, 'runs').unref();
      return duplicates;
    },

    async subscribe(listener) {
      const remove = subscribers.add(namespace, listener);
      const listening = listen(listener).catch(() => undefined);
      const unsubscribe = async (): Promise<void> => {
        subscriptions.delete(unsubscribe);
        remove();
        await (await listening)?.();
      };
      subscriptions.add(unsubscribe);
      await listening;
      return unsubscribe;
    },

    async close() {
      const closing = connecting?.then((opened) => opened.close(), ignore);
      connecting = undefined;
      await Promise.all([closing, ...Array.from(subscriptions, (unsubscribe) => unsubscribe())]);
    },
  };
}
