import { createKaal, KaalError, nextFireTimes, type When } from '@kaal/core';
import { checkTimeZone, internalsOf, parseWhen } from '@kaal/core/internal';
import { faultsInSchedule } from '@kaal/host/internal';
import type { Reading } from './entries';

export interface Imported {
  readonly key: string;
  readonly place: string;
  /** As the schedule file has them. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly timeZone: string;
  readonly next: readonly Date[];
  readonly notes: readonly string[];
}

export interface Conversion {
  readonly schedules: readonly Imported[];
  readonly leftOut: readonly { readonly place: string; readonly reason: string }[];
  readonly notes: readonly string[];
}

const MOST_ENTRIES = 5_000;
const NO_ZONE =
  "Some entries name no zone, and ran in their machine's. They follow Kaal's timeZone setting, shown here as UTC. Give --time-zone to fix a zone.";

/** Checks each entry as the schedule file's loader will, so that what is written loads. */
export function convert({ entries, notes }: Reading, defaultZone: string | undefined): Conversion {
  if (entries.length > MOST_ENTRIES) {
    throw new KaalError('LIMIT_EXCEEDED', `${entries.length} entries are over the limit of 5,000.`);
  }
  const inspect = internalsOf(createKaal({ logger: false })).inspectFileSchedule;
  const schedules: Imported[] = [];
  const leftOut: { place: string; reason: string }[] = [];
  const keys = new Set<string>();
  let zoneless = false;
  for (const { place, name, fields: given, notes: own = [] } of entries) {
    let key = name;
    for (let count = 2; keys.has(key); count++) key = `${name}-${count}`;
    const faults = typeof given === 'string' ? [given] : faultsInSchedule({ key, ...given }, inspect);
    if (typeof given === 'string' || faults.length > 0) {
      leftOut.push({ place, reason: faults.join(' ') });
      continue;
    }
    keys.add(key);
    const when = (given.cron ?? given.when ?? `@every ${given.every}`) as When;
    const named = given.time_zone ?? parseWhen(when).timeZone;
    const timeZone = checkTimeZone(named ?? defaultZone ?? 'UTC');
    zoneless ||= !named && !defaultZone;
    const fields = { key, ...given, ...(!named && defaultZone && { time_zone: timeZone }) };
    const next = given.enabled === false ? [] : nextFireTimes(when, { count: 3, timeZone });
    schedules.push({ key, place, fields, timeZone, next, notes: own });
  }
  return { schedules, leftOut, notes: zoneless ? [...notes, NO_ZONE] : notes };
}
