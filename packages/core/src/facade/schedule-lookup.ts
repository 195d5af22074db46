import { flag, identifier, oneOf } from '../basics/options/checks';
import { readOptions } from '../basics/options/read-options';
import { DEFAULT_PAGE_SIZE, type Page, type PageOptions, pageSize, toPage } from '../basics/page';
import { policyOf } from '../model/schedules/catch-up';
import { definitionOf } from '../model/schedules/definition';
import { redefine } from '../model/schedules/edits';
import { type Schedule, toSchedule } from '../model/schedules/schedule';
import type { ScheduleRecord } from '../model/schedules/schedule-record';
import { readStored } from '../model/schedules/stored-definition';
import type { Instance } from '../node/instance';
import { liveManifests } from '../storage/heartbeats';

export interface ScheduleFilter extends PageOptions {
  /** Keys that begin with this. */
  prefix?: string;
  source?: 'declared' | 'runtime';
  /** `true` gives only the schedules that are overdue. */
  overdue?: boolean;
}

const FILTER = {
  prefix: (value: unknown, name: string) => (value === '' ? undefined : identifier(value, name)),
  source: oneOf('declared', 'runtime'),
  overdue: flag,
  limit: pageSize,
  after: (value: unknown, name: string) => (value === null ? undefined : identifier(value, name)),
};

/** Backends order keys as UTF-8, which JavaScript's own comparison does not. */
const compareKeys = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));

/** The record that `start()` would write for a schedule that this process declares. It has no revision. */
function pendingRecord(instance: Instance, key: string, now: number): ScheduleRecord | undefined {
  const declaration = instance.registry.schedules.get(key);
  if (!declaration) return undefined;
  const { body } = redefine(undefined, {
    definition: definitionOf(declaration, instance.settings.timeZone),
    source: 'declared',
    now,
    policy: (definition) => policyOf(definition, instance.settings),
  });
  return body ? { ...body, key, revision: '', last: null, lastSuccessAt: null } : undefined;
}

export async function findSchedule(instance: Instance, key: unknown): Promise<ScheduleRecord | undefined> {
  const checked = identifier(key, 'The key of a schedule');
  const [record] = await instance.connection.store.getSchedules([checked]);
  return record ?? pendingRecord(instance, checked, await instance.connection.now());
}

export async function toSchedules(instance: Instance, records: readonly ScheduleRecord[]): Promise<Schedule[]> {
  const { connection, registry } = instance;
  const foreign = (record: ScheduleRecord): boolean =>
    record.source === 'declared' && !registry.schedules.has(record.key);
  const held = records.some(foreign) ? await liveManifests(connection.store) : undefined;
  const now = await connection.now();
  return records.map((record) => {
    if (record.revision === '') return toSchedule(record, now, 'pending');
    return toSchedule(
      record,
      now,
      foreign(record) && !held?.has(readStored(record).manifest) ? 'undeclared' : undefined,
    );
  });
}

export async function listSchedules(instance: Instance, filter: unknown): Promise<Page<Schedule>> {
  const { limit = DEFAULT_PAGE_SIZE, overdue, ...query } = readOptions(filter, FILTER, 'schedules.list()');
  const { connection, registry } = instance;
  let records = await connection.store.listSchedules({ ...query, ...(overdue && { overdue }), limit: limit + 1 });
  if (!overdue && query.source !== 'runtime') {
    const stored = new Set(records.map((record) => record.key));
    const end = records[limit]?.key;
    const now = await connection.now();
    const pending = [...registry.schedules.keys()]
      .filter((key) => !stored.has(key) && key.startsWith(query.prefix ?? ''))
      .filter((key) => compareKeys(key, query.after ?? '') > 0 && (end === undefined || compareKeys(key, end) < 0))
      .sort(compareKeys)
      .slice(0, limit + 1)
      .flatMap((key) => pendingRecord(instance, key, now) ?? []);
    if (pending.length > 0) records = [...records, ...pending].sort((a, b) => compareKeys(a.key, b.key));
  }
  const page = toPage(records, limit, (record) => record.key);
  const items = await toSchedules(instance, page.items);
  return { items: overdue ? items.filter((schedule) => schedule.overdue) : items, next: page.next };
}
