import { type Lane, listsByTime } from '../format/lanes';
import { ENTRIES, RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import type { Admission, Candidate } from './admission';
import { type Entry, putEntries } from './entries';
import { type Gate, gateEntry, gateFor, gateOf, gatesOf, nextLook, occupiedGates, timed, timeOf } from './gate-entries';
import { fronts, LONGEST_PAGE } from './lane-reader';
import { Usage } from './limits';
import { limitsOf } from './run-columns';

const FIRST_PAGE = 100;

/** Moves those of these runs that a limit still holds back out of their lane, to gates. */
export async function park(db: Session, runs: readonly Candidate[], resizes: number): Promise<void> {
  const usage = await Usage.read(db, runs.flatMap(limitsOf), { lock: false, resized: resizes > 0 });
  const blocked = runs.filter((run) => usage.closed(limitsOf(run)).length > 0);
  if (blocked.length === 0) return;
  await db.transaction(async (tx) => {
    const locked = await tx.lookup(
      RUNS,
      ['lane', 'limits', 'queue'],
      blocked.map(({ id }) => id),
      'skip',
    );
    const gates = new Map<string, Gate>();
    const moves = blocked.flatMap((run) => {
      const row = locked.get(run.id);
      if (!row || row.lane !== run.lane || row.limits !== run.limits) return [];
      const gate = gateFor(run);
      gates.set(gate.name, gate);
      return { id: run.id, lane: gate.name, aside: row.queue };
    });
    await tx.update(RUNS, moves);
    await putEntries(
      tx,
      Array.from(gates.values(), (gate) => gateEntry(gate, resizes, nextLook(gate, usage), usage.now)),
    );
  });
}

/** Moves the first runs at these open gates back to their lane, as many as the limits and the claim have room for. */
async function release(
  tx: Session,
  lane: Lane,
  gates: readonly Gate[],
  usage: Usage,
  room: number,
): Promise<Candidate[]> {
  const free = new Map(
    gates.map((gate) => [gate.name, Math.min(room, ...limitsOf(gate).map((limit) => usage.free(limit)))]),
  );
  const found = await fronts(tx, [...free.keys()], Math.max(0, ...free.values()) + 1);
  const fitting = found.filter((run) => {
    const left = free.get(String(run.lane)) ?? 0;
    free.set(String(run.lane), left - 1);
    return left > 0;
  });
  const first = fitting.slice(0, room);
  // While these take every slot, one more stays at the front of a fair lane, and tells newcomers which round is served.
  if (lane.fair && first.length === room) {
    const taken = new Set(first);
    first.push(...found.filter((run) => !taken.has(run)).slice(0, 1));
  }
  const locked = await tx.lookup(
    RUNS,
    ['lane', 'aside'],
    first.map(({ id }) => id),
    'skip',
  );
  const moved = first.filter(({ id, lane: gate }) => locked.get(id)?.lane === gate);
  await tx.update(
    RUNS,
    moved.map(({ id }) => ({ id, lane: lane.name, ...(listsByTime(lane) && { aside: null }) })),
  );
  return moved;
}

/**
 * Lets runs out of the gates that are open, and times the entries anew. A gate that was served goes to the back. Its
 * entry is locked before it is found empty, and `park` writes one with every run, so no run is left without.
 */
function tend(
  db: Session,
  lane: Lane,
  entries: readonly Pick<Entry, 'id' | 'data'>[],
  usage: Usage,
  admission: Admission,
): Promise<number> {
  return db.transaction(async (tx) => {
    const locked = [
      ...(
        await tx.lookup(
          ENTRIES,
          ['id', 'data'],
          entries.map(({ id }) => id),
          'skip',
        )
      ).values(),
    ];
    const isOpen = (gate: Gate): boolean => usage.closed(limitsOf(gate)).length === 0;
    const moved = await release(tx, lane, locked.map(gateOf).filter(isOpen), usage, admission.room);
    const served = new Set(moved.map((run) => run.lane));
    const occupied = await occupiedGates(tx, locked);
    const stale = locked.filter(
      (entry) => !occupied.has(entry.id) || served.has(gateOf(entry).name) || !isOpen(gateOf(entry)),
    );
    const renewed = stale
      .filter(({ id }) => occupied.has(id))
      .map(gateOf)
      .map((gate) => gateEntry(gate, admission.resizes, isOpen(gate) ? usage.now : nextLook(gate, usage), usage.now));
    await tx.remove(
      ENTRIES,
      stale.map(({ id }) => id),
    );
    await putEntries(tx, [...new Map(renewed.map((entry) => [entry.id, entry])).values()]);
    return moved.length;
  });
}

/** Looks at the lane's gates whose time has come, until enough runs for the claim are back in the lane. */
export async function openGates(
  db: Session,
  lane: Lane,
  admission: Admission,
  hasTime: () => boolean,
): Promise<number> {
  const { resizes } = admission;
  const end = `${gatesOf(lane.name)}~`;
  let after = gatesOf(lane.name);
  let released = 0;
  const until = timed(lane.name, resizes, (await db.now()) + 1);
  for (let size = FIRST_PAGE; released < admission.room; size = Math.min(4 * size, LONGEST_PAGE)) {
    const page = await db.select(
      ENTRIES,
      ['id', 'data'],
      undefined,
      sql`and id > ${after} and id < ${until} order by id ${db.dialect.limit(size)}`,
    );
    const wanted = page.filter(
      (entry) => admission.hasHandler(gateOf(entry)) && admission.hasShare(gateOf(entry).schedule_key),
    );
    if (wanted.length > 0) {
      const limits = wanted.map(gateOf).flatMap(limitsOf);
      const usage = await Usage.read(db, limits, { lock: false, resized: resizes > 0 });
      const whole = lane.job === '' ? undefined : usage.closed(limits).find((limit) => limit.whole);
      if (whole) {
        admission.opensAt = Math.min(admission.opensAt, usage.opensAt(whole));
        return released;
      }
      const needsTending = (entry: (typeof page)[number]): boolean =>
        usage.closed(limitsOf(gateOf(entry))).length === 0 || nextLook(gateOf(entry), usage) > 0;
      const changed = wanted.filter(needsTending);
      if (changed.length > 0) released += await tend(db, lane, changed, usage, admission);
    }
    if (page.length < size) break;
    if (!hasTime()) {
      admission.opensAt = 0;
      break;
    }
    after = String(page.at(-1)?.id);
  }
  const [next] = await db.select(
    ENTRIES,
    ['id'],
    undefined,
    sql`and id >= ${until} and id < ${end} order by id limit 1`,
  );
  if (next) admission.opensAt = Math.min(admission.opensAt, timeOf(next.id));
  return released;
}
