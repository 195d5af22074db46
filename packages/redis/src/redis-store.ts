import { KaalError } from '@kaal/core';
import type { ExtendedStore, Notice, Notification, StoreContext } from '@kaal/core/backend';
import { claimRuns } from './claim';
import { connect } from './connection/connect';
import type { Driver } from './connection/connection';
import { Subscription } from './connection/subscription';
import { auditor, policyWarnings } from './evictions';
import { extension } from './extension';
import { flag } from './fields';
import { commandsIn } from './lua/commands';
import { noticesScript, pauseQueueScript, postScript, prepareScript } from './lua/namespace-scripts';
import { getRunsScript, lapsedRunsScript } from './lua/run-queries';
import { allSources } from './lua/script';
import { listQueues } from './queues';
import { decodeRuns } from './run-codec';
import { amend, enqueue, listRuns, prune, renew, settle } from './runs';
import { dueSchedules, fire, getSchedules, listSchedules, writeSchedules } from './schedules';
import { ScriptRunner } from './script-runner';

const NOTIFICATIONS: readonly Notification[] = ['runs', 'schedules', 'cancel'];

function decodeNotices(reply: readonly string[]): Notice[] {
  const notices: Notice[] = [];
  for (let at = 0; at < reply.length; at += 2) {
    const value = reply[at + 1] ?? '';
    const tab = value.indexOf('\t');
    notices.push({ id: reply[at] ?? '', data: value.slice(tab + 1), postedAt: Number(value.slice(0, tab)) });
  }
  return notices;
}

export function redisStore(driver: Driver, context: StoreContext, replicas: number): ExtendedStore {
  const { namespace, timeout, report = () => undefined } = context;
  const base = `kaal:{${namespace}}:`;
  const connection = connect(driver, timeout, replicas);
  const scripts = new ScriptRunner(connection, base, timeout);
  const audit = auditor(scripts, driver.prefix + base, report);
  const subscriptions = new Set<Subscription>();

  return {
    ...extension(scripts),
    prepare: async () => policyWarnings(await scripts.run<string>(prepareScript, [commandsIn(allSources()).join(' ')])),
    now: () => scripts.now(),

    getSchedules: (keys) => getSchedules(scripts, keys),
    listSchedules: (query) => listSchedules(scripts, query),
    dueSchedules: (query) => dueSchedules(scripts, query),
    writeSchedules: (writes) => writeSchedules(scripts, writes),
    fire: (firings, lease) => fire(scripts, firings, lease),

    async enqueue(runs, tx) {
      if (tx === undefined) return enqueue(scripts, runs);
      throw new KaalError(
        'UNSUPPORTED',
        "The Redis backend cannot enqueue in a transaction. Leave out 'tx', or use sqlBackend().",
      );
    },
    claim: (claim) => claimRuns(scripts, claim, report),
    renew: (leases, ttl) => renew(scripts, leases, ttl),
    settle: (outcomes) => settle(scripts, outcomes),
    amend: (change, ids) => amend(scripts, change, ids),
    async prune(before, limit) {
      const deleted = await prune(scripts, before, limit);
      await audit();
      return deleted;
    },
    lapsedRuns: async (limit) => decodeRuns(await scripts.run<string[]>(lapsedRunsScript, [String(limit)])),
    getRuns: async (ids) => decodeRuns(await scripts.run<string[]>(getRunsScript, ids)),
    listRuns: (query) => listRuns(scripts, query),

    async pauseQueue(queue, paused) {
      await scripts.once(pauseQueueScript, [queue, flag(paused)]);
    },
    listQueues: () => listQueues(scripts),

    post: async (kind, id, data, ttl) => (await scripts.once(postScript, [kind, id, data, String(ttl)])) === '1',
    notices: async (kind) => decodeNotices(await scripts.run<string[]>(noticesScript, [kind])),

    async subscribe(listener) {
      const subscription = new Subscription(connection.link, [`${driver.prefix}${base}events`], timeout, {
        onMessage(message) {
          for (const known of NOTIFICATIONS) if (known === message) listener(known);
        },
        onGap() {
          for (const known of NOTIFICATIONS) listener(known);
        },
      });
      subscriptions.add(subscription);
      await subscription.start();
      return async () => {
        subscriptions.delete(subscription);
        subscription.end();
      };
    },

    async close() {
      for (const subscription of subscriptions) subscription.end();
      subscriptions.clear();
      connection.close();
    },
  };
}
