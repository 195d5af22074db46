import { CASCADE_NOTICE, CASCADE_TTL } from '../extension';
import type { Ledger } from '../ledger';
import type { Namespace } from './namespace';

export function memoryLedger(data: Namespace, now: number): Ledger {
  const { runs, holders, schedules } = data;
  const tailsOf = (lines: readonly string[]) => lines.flatMap((line) => runs.lines.get(line)?.last() ?? []);
  return {
    now,
    arrival: () => ++data.arrivals,
    lock: async (ids) => ids.flatMap((id) => runs.get(id) ?? []),
    async write(changes) {
      for (const { before, after } of changes) {
        if (after && (before || !runs.get(after.id))) runs.put(after);
        else if (before) runs.delete(before.id);
      }
    },
    async holders(holds) {
      const found = new Map<string, string>();
      for (const hold of holds) {
        const holder = holders.get(hold, now);
        if (holder !== undefined) found.set(hold, holder);
      }
      return found;
    },
    async takeHolds(holds) {
      for (const [hold, { run, until }] of holds) holders.set(hold, run, until ?? Number.POSITIVE_INFINITY);
    },
    async releaseHolds(rows) {
      for (const { id, hold = '' } of rows) holders.delete(hold, id);
    },
    tails: async (lines) => tailsOf(lines),
    lastArrivals: async (lines) => new Map(tailsOf(lines).map(({ line = '', seq }) => [line, seq])),
    heads: async (lines) => lines.flatMap((line) => runs.lines.get(line)?.first() ?? []),
    async unrevised(versions) {
      const { jobs } = runs;
      const found = [...versions].filter(([job, version]) => jobs.revising(job) || jobs.outdated(job, version, 1)[0]);
      return new Set(found.map(([job]) => job));
    },
    entries: async (keys) =>
      keys.flatMap(({ run, name }) => {
        const found = runs.entries.get(run)?.get(name);
        return found === undefined ? [] : [{ run, name, data: found }];
      }),
    async putEntries(entries) {
      for (const entry of entries) {
        runs.entries.set(entry.run, (runs.entries.get(entry.run) ?? new Map()).set(entry.name, entry.data));
      }
    },
    recordLast: async (lasts) =>
      lasts.flatMap(({ key, last, forget }) => {
        schedules.recordLast(key, last);
        return (forget && schedules.keep(key, last.id)) || [];
      }),
    async cascade(ids) {
      for (const id of ids) data.post(CASCADE_NOTICE, id, '', CASCADE_TTL, now);
    },
    notify: (notification) => data.notify(notification),
  };
}
