/** `id` is up to 160 characters of ASCII, `name` up to 200 code points. A `?` allows null. */
export type ColumnType = `${'id' | 'name' | 'text' | 'integer'}${'' | '?'}`;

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

/** Exactly one of `lane`, `wake_at`, `lease_until` and `finished_at` is set, so a run is in one of their indexes. */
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
    created_at: 'integer',
    started_at: 'integer?',
    node: 'id?',
    token: 'id?',
    cancel_requested: 'integer',
    /** The queue that a due run is claimed from: `''` for a draft. */
    lane: 'name?',
    /** When a claim must move a delayed run to its lane. Until then it costs claims nothing. */
    wake_at: 'integer?',
    lease_until: 'integer?',
    finished_at: 'integer?',
  },
  indexes: {
    ready: { name: 'kaal_runs_ready', columns: ['lane', 'priority', 'run_at', 'id'] },
    delayed: { name: 'kaal_runs_delayed', columns: ['wake_at'] },
    leased: { name: 'kaal_runs_leased', columns: ['lease_until'] },
    finished: { name: 'kaal_runs_finished', columns: ['finished_at'] },
    state: { name: 'kaal_runs_state', columns: ['state', 'id'], where: UNLEASED },
    key: { name: 'kaal_runs_key', columns: ['schedule_key', 'id'], where: UNLEASED },
    job: { name: 'kaal_runs_job', columns: ['job', 'id'], where: UNLEASED },
  },
} as const satisfies Table;

/** Small values that expire: holds, limit counts, receipts and notices, told apart by the start of the id. */
export const ENTRIES = {
  name: 'kaal_entries',
  key: 'id',
  columns: { id: 'id', data: 'text?', expires_at: 'integer' },
  indexes: { expiry: { name: 'kaal_entries_expiry', columns: ['expires_at'] } },
} as const satisfies Table;

export const PAUSED_QUEUES = {
  name: 'kaal_paused_queues',
  key: 'queue',
  columns: { queue: 'name' },
  indexes: {},
} as const satisfies Table;

export const TABLES: readonly Table[] = [SCHEDULES, RUNS, ENTRIES, PAUSED_QUEUES];

/**
 * An empty table with a column for each format version (`v1`, `v2`, …). The version is in the shape of the database and
 * not in a row, so that tables made by an app's own migration tool carry it too.
 */
export const FORMAT_TABLE = 'kaal_format';
export const FORMAT_VERSION = 1;

export const columnsOf = <T extends Table>(table: T): ColumnOf<T>[] => Object.keys(table.columns);
export const isInteger = (table: Table, column: string): boolean => !!table.columns[column]?.startsWith('integer');
export const isNullable = (table: Table, column: string): boolean => !!table.columns[column]?.endsWith('?');
