import { KaalError } from '../basics/errors';
import { newRunId } from '../basics/ids';
import { callSecretUrl } from '../basics/secret-url';
import { show } from '../basics/show';
import { type Run, toRun } from '../model/runs/run';
import { asOptions } from '../model/schedules/as-options';
import { policyOf } from '../model/schedules/catch-up';
import { definitionOf, readSchedule } from '../model/schedules/definition';
import { redefine } from '../model/schedules/edits';
import { comingTimes, toSchedule } from '../model/schedules/schedule';
import type { ScheduleRecord } from '../model/schedules/schedule-record';
import { readStored } from '../model/schedules/stored-definition';
import type { AlertTarget } from '../node/alert-options';
import type { Instance } from '../node/instance';
import { testMessage } from '../services/alerts/message';
import { type AuditEntry, readAudit, writeAudit } from '../storage/audit';
import { inBatches } from '../storage/call-size';
import { liveNodes, recentTicks, worksQueue } from '../storage/heartbeats';
import { readTrouble, type TroubleMark } from '../storage/trouble';
import { type BackfillRange, planBackfill, timesToAdd } from './backfill';
import { type DeclaredLimit, declaredLimits } from './declared-limits';
import type { QueueStats } from './queues';
import { changeBatch } from './run-changes';
import { findSchedule } from './schedule-lookup';

/** What the routes and the CLI need for an operator, beyond the public API. */
export interface Operator {
  /** The runs that exist among these. */
  runs(ids: readonly string[]): Promise<Run[]>;
  /** Changes those of the runs that it applies to, 1,000 at most, and resolves to their number. */
  change(change: 'retry' | 'cancel' | 'discard', ids: string[]): Promise<number>;
  /** Marks each queue that no live node, and no process that ticked lately, works. */
  worked(queues: readonly QueueStats[]): Promise<(QueueStats & { unworked: boolean })[]>;
  declaredLimits(): Promise<DeclaredLimit[]>;
  trouble(): Promise<(TroubleMark & { readonly postedAt: number })[]>;
  audit(): Promise<AuditEntry[]>;
  /** Resolves to the entry, which may be given again with its `count`. */
  record(entry: Omit<AuditEntry, 'id' | 'at'> & Partial<AuditEntry>): Promise<AuditEntry>;
  /** Sends a message straight to the alert URL, and resolves to its format. */
  testAlert(): Promise<string>;
  /** From within a run: the lock monitor of this name has seen trouble or, with `null`, none. */
  monitored(name: string, detail: string | null): void;
  /** The fire times that `schedules.backfill` would add. */
  backfillTimes(key: string, range: BackfillRange): Promise<Date[]>;
  /** A stored schedule's options, as `schedules.put` takes them. */
  optionsOf(key: string): Promise<Record<string, unknown>>;
  /** The timing that `schedules.put` would give a schedule. Nothing is stored. */
  preview(options: unknown, count: number): Promise<{ description: string; timeZone: string; coming: Date[] }>;
}

export function operatorOf(instance: Instance): Operator {
  const required = async (key: string): Promise<ScheduleRecord> => {
    const record = await findSchedule(instance, key);
    if (!record) throw new KaalError('NOT_FOUND', `There is no schedule ${show(key)}.`);
    return record;
  };
  const target = (): AlertTarget => {
    const found = instance.settings.alerts;
    if (!found) throw new KaalError('INVALID_CONFIG', 'There is no alert URL. Set alerts.url, or KAAL_ALERT_URL.');
    return found;
  };
  return {
    async runs(ids) {
      const runs: Run[] = [];
      for (const batch of inBatches(new Set(ids), undefined, 200)) {
        for (const run of await instance.connection.store.getRuns(batch))
          runs.push(toRun(run, instance.settings.namespace));
      }
      return runs;
    },
    change: (change, ids) => changeBatch(instance, change, ids),
    async worked(queues) {
      const { store } = instance.connection;
      const nodes = (await Promise.all([liveNodes(store), recentTicks(store)])).flat();
      return queues.map((one) => ({ ...one, unworked: !nodes.some((node) => worksQueue(node, one.queue)) }));
    },
    declaredLimits: () => declaredLimits(instance),
    trouble: () => readTrouble(instance.connection.store),
    audit: () => readAudit(instance.connection.store),
    async record(given) {
      const now = await instance.connection.now();
      const entry = { id: newRunId(now), at: new Date(now), ...given };
      await writeAudit(instance.connection.store, entry);
      return entry;
    },
    async testAlert() {
      const { url, format } = target();
      await callSecretUrl(url, { json: testMessage(format, instance.settings.namespace) }).catch((error: Error) => {
        throw new KaalError('DELIVERY_FAILED', `The alert URL ${error.message}.`);
      });
      return format;
    },
    monitored(name, detail) {
      // Without a URL its run fails, rather than tell no one.
      target();
      instance.journal.watcher?.monitored(name, detail);
    },
    async backfillTimes(key, range) {
      const times = await timesToAdd(instance, await planBackfill(instance, await required(key), range));
      return times.map((time) => new Date(time));
    },
    optionsOf: async (key) => ({ key, ...asOptions(readStored(await required(key))) }),
    async preview(options, count) {
      const { settings } = instance;
      const declaration = readSchedule(options);
      const [now, current] = [await instance.connection.now(), await findSchedule(instance, declaration.key)];
      const definition = definitionOf(declaration, settings.timeZone);
      const { body } = redefine(current, {
        definition,
        source: 'runtime',
        now,
        policy: (old) => policyOf(old, settings),
      });
      if (!body) throw new KaalError('CONFLICT', `Schedule ${show(declaration.key)} cannot be redefined.`);
      const schedule = toSchedule(
        { ...body, key: declaration.key, revision: '', last: null, lastSuccessAt: null },
        now,
      );
      const coming = comingTimes(schedule, new Date(now), schedule.from === 'finish' ? 1 : count);
      return { description: schedule.description, timeZone: schedule.timeZone, coming };
    },
  };
}
