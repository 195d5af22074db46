import type { Lease, RunRecord } from '@kaal/core/backend';
import type { RawRow } from '../drivers/driver';
import { BETWEEN } from '../format/lanes';
import { RUNS } from '../format/tables';
import { list } from '../query/dialect';
import { decode, textOf } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { storedRecord } from '../store/run-columns';

// A driver spends more on each field of a reply than the server does on a row. So the numbers and names of a run, which
// are mostly those of the run before it, come as one field, and only a field that differs is read.
const JOINED = [
  'job',
  'queue',
  'priority',
  'max_attempts',
  'draft',
  'fire_time',
  'run_at',
  'attempt',
  'made_at',
  'version',
  'parent',
] as const;
const TEXTS = ['details', 'reason', 'errors', 'extra'] as const;
const FIRST_TEXT = 3;

/** The fields of a claimed run, of which the first is never null, and what gives them from its row. */
export const CLAIMED_FIELDS: readonly string[] = ['id', 'payload', 'joined', ...TEXTS];
export const CLAIMED: SQL = sql`id, payload,
  concat(${list(JOINED.map((name) => sql`${sql.raw(name)}, ${BETWEEN}`))}) as joined, ${list(TEXTS)}`;

function alike(row: RawRow, other: RawRow): boolean {
  for (let at = FIRST_TEXT - 1; at < row.length; at++) if (row[at] !== other[at]) return false;
  return true;
}

function recordIn(row: RawRow, { node, token, ttl }: Lease, now: number): RunRecord {
  const joined = String(row[FIRST_TEXT - 1]).split(BETWEEN, JOINED.length);
  const fields = [...joined.map((value) => value || null), ...Array.from(row).slice(FIRST_TEXT)];
  const [stored] = decode(RUNS, [...JOINED, ...TEXTS], [fields], 0, {
    id: '',
    payload: null,
    state: 'running',
    started_at: now,
    node,
    token,
    lease_until: now + ttl,
    cancel_requested: 0,
    finished_at: null,
    schedule_key: null,
    limits: null,
    hold: null,
    seq: null,
    fair: null,
    cohort: null,
    turn: null,
  });
  return storedRecord(stored as NonNullable<typeof stored>);
}

/** Reads `CLAIMED_FIELDS` of runs that have no schedule and no limits, and were leased at `now`. */
export function readClaimed(rows: readonly RawRow[], lease: Lease, now: number): RunRecord[] {
  let model: { readonly row: RawRow; readonly record: RunRecord } | undefined;
  return rows.map((row) => {
    if (!model || !alike(row, model.row)) model = { row, record: recordIn(row, lease, now) };
    return { ...model.record, id: String(row[0]), payload: textOf(row[1]) };
  });
}
