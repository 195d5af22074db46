/** `id` is up to 160 characters of ASCII, `name` up to 200 code points, `path` two names and two ids. A `?` allows null. */
export type ColumnType = `${'id' | 'name' | 'path' | 'text' | 'integer'}${'' | '?'}`;

/** Every index starts with the namespace, and leaves out the rows where its first column is null if it can. */
export interface Index {
  readonly name: string;
  readonly columns: readonly [string, ...string[]];
  /** What the rows of the index must also meet, where it can be partial. Statements that use it must say so. */
  readonly where?: string;
}

/** Every table also has a `namespace`, which makes up the primary key with `key`. */
export interface Table {
  readonly name: string;
  readonly key: string;
  readonly columns: Readonly<Record<string, ColumnType>>;
  readonly indexes: Readonly<Record<string, Index>>;
}

type ValueOf<T> = (T extends `integer${string}` ? number : string) | (T extends `${string}?` ? null : never);

export type ColumnOf<T extends Table> = keyof T['columns'] & string;
export type RowOf<T extends Table> = { -readonly [C in keyof T['columns']]: ValueOf<T['columns'][C]> };

export const SCHEDULES = {
  name: 'kaal_schedules',
  key: 'schedule_key',
  columns: {
    schedule_key: 'name',
    revision: 'id',
    source: 'id',
    definition: 'text',
    paused: 'integer',
    cursor_at: 'integer',
    next_at: 'integer?',
    expect_since: 'integer?',
    expect_within: 'integer?',
    overdue_at: 'integer?',
    last_run: 'text?',
    last_success_at: 'integer?',
    /** The success that stays in spite of `forget`. */
    kept_run: 'id?',
  },
  indexes: {
    due: { name: 'kaal_schedules_due', columns: ['next_at', 'schedule_key'] },
    source: { name: 'kaal_schedules_source', columns: ['source', 'schedule_key'] },
    overdue: { name: 'kaal_schedules_overdue', columns: ['overdue_at'] },
  },
} as const satisfies Table;

/** The indexes for listing leave out running runs, which are few, so that a claim writes to two indexes and not five. */
export const UNLEASED = 'lease_until is null';
/** A job's waiting runs are found through its backlog, which spares each enqueue an index. */
export const ENDED: string = `${UNLEASED} and state <> 'waiting'`;

export const RUNS = {
  name: 'kaal_runs',
  key: 'id',
  columns: {
    id: 'id',
    schedule_key: 'name?',
    job: 'name?',
    queue: 'name',
    priority: 'integer',
    max_attempts: 'integer',
    limits: 'text?',
    draft: 'integer',
    hold: 'id?',
    payload: 'text?',
    details: 'text?',
    fire_time: 'integer?',
    run_at: 'integer',
    state: 'id',
    reason: 'text?',
    attempt: 'integer',
    errors: 'text?',
    made_at: 'integer',
    started_at: 'integer?',
    node: 'id?',
    token: 'id?',
    cancel_requested: 'integer',
    /** Where a due run is claimed from, unless it is behind another in its line. See `lanes.ts`. */
    lane: 'path?',
    /** When a claim must move a delayed run to its lane. Until then it costs claims nothing. */
    wake_at: 'integer?',
    lease_until: 'integer?',
    /** A run that is kept for a time of its own has this in `extra`, which leaves it out of the index. */
    finished_at: 'integer?',
    version: 'id?',
    seq: 'integer?',
    parent: 'id?',
    fair: 'id?',
    /** Set while it waits: the round of a due run whose key takes turns, or else 0. Format 1 never sets it. */
    round: 'integer?',
    /** The job and version of a run that waits or is being revised. See `lanes.ts`. */
    backlog: 'path?',
    /** The queue of a due run that no lane lists by time: a draft, or one that takes turns, is behind or is at a gate. */
    aside: 'name?',
    /** A line and the run's turn in it, a fair key and the run's round, or `KEPT` and the time until which it is. */
    cohort: 'id?',
    turn: 'integer?',
    /** The fields that few runs have and no statement looks for, as JSON. */
    extra: 'text?',
  },
  indexes: {
    ready: { name: 'kaal_runs_lanes', columns: ['lane', 'priority', 'round', 'run_at', 'id'] },
    backlog: { name: 'kaal_runs_backlog', columns: ['backlog', 'seq', 'id'] },
    aside: { name: 'kaal_runs_aside', columns: ['aside', 'run_at'] },
    cohort: { name: 'kaal_runs_cohort', columns: ['cohort', 'turn'] },
    parent: { name: 'kaal_runs_parent', columns: ['parent', 'id'] },
    delayed: { name: 'kaal_runs_delayed', columns: ['wake_at'] },
    leased: { name: 'kaal_runs_leased', columns: ['lease_until'] },
    finished: { name: 'kaal_runs_finished', columns: ['finished_at'] },
    state: { name: 'kaal_runs_state', columns: ['state', 'id'], where: UNLEASED },
    key: { name: 'kaal_runs_key', columns: ['schedule_key', 'id'], where: UNLEASED },
    job: { name: 'kaal_runs_job', columns: ['job', 'id'], where: ENDED },
  },
} as const satisfies Table;

export const KEPT = 'kept';

/** Values by id, whose start tells their kind: holds, limit counts, receipts, notices, gates, sizes, tallies and steps. */
export const ENTRIES = {
  name: 'kaal_entries',
  key: 'id',
  columns: { id: 'id', data: 'text?', ends_at: 'integer?' },
  indexes: { expiry: { name: 'kaal_entries_ending', columns: ['ends_at'] } },
} as const satisfies Table;

export const PAUSED_QUEUES = {
  name: 'kaal_paused_queues',
  key: 'queue',
  columns: { queue: 'name' },
  indexes: {},
} as const satisfies Table;

export const TABLES: readonly Table[] = [SCHEDULES, RUNS, ENTRIES, PAUSED_QUEUES];

/**
 * An empty table with a column for each format version (`v1`, `v2`, …), and with each from 2 on one for the oldest format
 * that can use it (`v2_from_2`). They are in the shape of the database and not in rows, so that tables made by an app's own
 * migration tool carry them too.
 */
export const FORMAT_TABLE = 'kaal_format';
export const FORMAT_VERSION = 2;
/** Those after `v1`, which is the primary key. */
export const FORMAT_COLUMNS: readonly string[] = ['v2', 'v2_from_2'];

export const columnsOf = <T extends Table>(table: T): ColumnOf<T>[] => Object.keys(table.columns);
export const isInteger = (table: Table, column: string): boolean => !!table.columns[column]?.startsWith('integer');
export const isNullable = (table: Table, column: string): boolean => !!table.columns[column]?.endsWith('?');
