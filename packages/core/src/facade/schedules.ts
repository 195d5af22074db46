import { KaalError } from '../basics/errors';
import { identifier } from '../basics/options/checks';
import { didYouMean } from '../basics/options/nearest';
import { invalid } from '../basics/options/read-options';
import type { Page } from '../basics/page';
import { show } from '../basics/show';
import { validate } from '../model/jobs/schema';
import type { Run } from '../model/runs/run';
import { policyOf } from '../model/schedules/catch-up';
import {
  type Definition,
  definitionOf,
  type RuntimeScheduleOptions,
  readSchedule,
} from '../model/schedules/definition';
import { type Edit, pause, redefine, resume } from '../model/schedules/edits';
import { occurrenceRun } from '../model/schedules/occurrence-runs';
import { floorSecond } from '../model/schedules/recurrence';
import type { Schedule } from '../model/schedules/schedule';
import type { ScheduleRecord } from '../model/schedules/schedule-record';
import { readStored, sameDefinition } from '../model/schedules/stored-definition';
import type { Instance } from '../node/instance';
import { applyEdits } from '../services/scheduling/apply-edits';
import { endCallbackRuns, markRemoval } from '../services/scheduling/removals';
import { inBatches } from '../storage/call-size';
import { liveManifests } from '../storage/heartbeats';
import { backfill, planBackfill } from './backfill';
import { findSchedule, listSchedules, type ScheduleFilter, toSchedules } from './schedule-lookup';
import { storeRuns } from './store-runs';

export interface Schedules {
  /** In key order. */
  list(filter?: ScheduleFilter): Promise<Page<Schedule>>;
  get(key: string): Promise<Schedule | null>;
  /**
   * Creates or replaces a runtime schedule, which stays until it is removed.
   *
   * @example
   * await kaal.schedules.put({ key: 'digest:7', when: 'every day at 8am', job: digest, payload: { userId: 7 } });
   */
  put<Payload>(schedule: RuntimeScheduleOptions<Payload>): Promise<Schedule>;
  /** Checks every schedule, then stores them in batches. */
  putMany<const Payloads extends readonly unknown[]>(
    schedules: { readonly [I in keyof Payloads]: RuntimeScheduleOptions<Payloads[I]> },
  ): Promise<void>;
  /** Removes a runtime schedule, or one that no live node declares. Resolves to whether it existed. Its runs stay. */
  remove(key: string): Promise<boolean>;
  /** Stops it on every node, through restarts and deploys, until it is resumed. */
  pause(key: string): Promise<Schedule>;
  /** It goes on from now. One `skipped` record counts the occurrences of the pause. */
  resume(key: string): Promise<Schedule>;
  /** Adds a run now, paused or not. The schedule's own occurrences are unchanged. */
  trigger(key: string): Promise<Run>;
  /**
   * Adds a run for each past occurrence from `from` to `to` inclusive, 10,000 at most, and they no longer count as missed.
   * It leaves out those that an earlier backfill added, unless `again` is set.
   */
  backfill(key: string, range: { from: Date | string; to: Date | string; again?: boolean }): Promise<Run[]>;
}

const declared = (key: string, advice: string): KaalError =>
  new KaalError('CONFLICT', `Schedule ${show(key)} is declared in code or a schedule file: ${advice}.`);

export function schedulesApi(instance: Instance): Schedules {
  const notFound = (key: string): KaalError => {
    const hint = didYouMean(key, instance.registry.schedules.keys());
    return new KaalError('NOT_FOUND', `There is no schedule ${show(key)}.${hint}`);
  };

  const get = async (key: string): Promise<Schedule | null> => {
    const record = await findSchedule(instance, key);
    return (record && (await toSchedules(instance, [record]))[0]) ?? null;
  };

  const required = async <T>(key: string, found: Promise<T | null | undefined>): Promise<T> => {
    const value = await found;
    if (!value) throw notFound(key);
    return value;
  };

  const change = async (key: string, edit: (current: ScheduleRecord, now: number) => Edit | null) => {
    await applyEdits(instance, [identifier(key, 'The key of a schedule')], () => (_, current, now) => {
      if (current) return edit(current, now);
      if (!instance.registry.schedules.has(key)) throw notFound(key);
      throw new KaalError('NOT_FOUND', `Schedule ${show(key)} is not in the backend yet: no node has started with it.`);
    });
    return required(key, get(key));
  };

  return {
    list: (filter) => listSchedules(instance, filter),
    get,
    async put(schedule) {
      await putAll(instance, [schedule]);
      return required(schedule.key, get(schedule.key));
    },
    putMany: (schedules) => putAll(instance, schedules),
    remove: (key) => remove(instance, identifier(key, 'The key of a schedule')),
    pause: (key) => change(key, pause),
    async resume(key) {
      const query = {
        key: identifier(key, 'The key of a schedule'),
        states: ['waiting', 'running'],
        limit: 1,
      } as const;
      const busy = (await instance.connection.store.listRuns(query)).length > 0;
      return change(key, (current, now) => resume(current, now, busy));
    },
    async trigger(key) {
      const now = await instance.connection.now('exact');
      const definition = readStored(await required(key, findSchedule(instance, key)));
      const run = occurrenceRun(instance.runSource, key, definition, floorSecond(now), 'trigger');
      const stored = storeRuns(instance, [run], now).then(
        (runs) => runs.map(({ duplicate: _, ...rest }): Run => rest)[0],
      );
      return required(key, stored);
    },
    async backfill(key, range) {
      const record = await required(key, findSchedule(instance, key));
      return backfill(instance, await planBackfill(instance, record, range));
    },
  };
}

async function remove(instance: Instance, key: string): Promise<boolean> {
  const { connection, registry } = instance;
  const refusal = (): KaalError => declared(key, 'delete it there, or pause it');
  if (registry.schedules.has(key)) throw refusal();
  let existed = false;
  await applyEdits(instance, [key], async ([current]) => {
    existed = current !== undefined;
    if (current?.source === 'declared') {
      if ((await liveManifests(connection.store)).has(readStored(current).manifest)) throw refusal();
      await markRemoval(instance, key);
      await endCallbackRuns(instance, key);
    }
    return () => (existed ? { body: null } : null);
  });
  return existed;
}

async function putAll(instance: Instance, schedules: unknown): Promise<void> {
  const { registry, settings } = instance;
  if (!Array.isArray(schedules)) throw invalid('The schedules for putMany()', schedules, 'a list');
  const definitions = new Map<string, Definition>();
  for (const batch of inBatches(schedules)) {
    for (const declaration of batch.map((schedule) => readSchedule(schedule))) {
      const { key, definition } = declaration;
      if (definition.job === undefined || declaration.backoff) {
        const message = `Schedule ${show(key)} is stored, so it cannot hold a function. Give that to a job, and name the job.`;
        throw new KaalError('INVALID_OPTION', message);
      }
      if (declaration.ping) {
        throw new KaalError(
          'INVALID_OPTION',
          `Schedule ${show(key)} is stored, so it cannot hold a ping URL, which is a secret.`,
        );
      }
      if (registry.schedules.has(key)) throw declared(key, 'change it there');
      if (definitions.has(key)) throw new KaalError('DUPLICATE_KEY', `Schedule ${show(key)} is given twice.`);
      const schema = registry.jobs.get(definition.job)?.schema;
      if (schema) await validate(definition.job, schema, definition.payload);
      definitions.set(key, definitionOf(declaration, settings.timeZone));
    }
  }
  await applyEdits(instance, definitions.keys(), () => (key, current, now) => {
    const definition = definitions.get(key);
    if (current?.source === 'declared') throw declared(key, 'change it there, or remove it once no node declares it');
    if (!definition || (current && sameDefinition(readStored(current), definition))) return null;
    return redefine(current, { definition, source: 'runtime', now, policy: (old) => policyOf(old, settings) });
  });
}
