export type Adapter = 'sqlite' | 'postgres' | 'mysql';

export interface Statement {
  readonly text: string;
  readonly params: string[];
  /** The same text is sent often, so a driver may keep its plan. */
  readonly frequent?: boolean;
}

/** Values by position, untouched by the app's casing. Each is null, a string, a number, a bigint or UTF-8 bytes. */
export type RawRow = ArrayLike<unknown>;

export type Execute = (statement: Statement) => Promise<RawRow[]>;

export type Unsubscribe = () => Promise<void>;

export interface Calls {
  /** Runs one statement outside any transaction of the app's. Only on PostgreSQL may it write. */
  execute: Execute;
  /** Runs `work` at READ COMMITTED or better, and again after a deadlock. `work` must await nothing but `execute`. */
  transaction<T>(work: (execute: Execute) => Promise<T>): Promise<T>;
}

/** What a store needs of a database client. It throws the client's own errors, once retrying is of no use. */
export interface Driver extends Calls {
  /** For what the app asks, in any amount. These calls never take the whole pool, or hold a connection long for a lock. */
  readonly forApp?: Calls;
  /** Whether a call made now would get a connection without waiting. Only for servers whose plain reads can lock. */
  hasSpare?(): boolean;
  /** Resolves to warnings about the server's settings. */
  inspect(): Promise<string[]>;
  /** Never rejects, and reconnects in the background. Behind a pooler it gives up, and calls `deaf`. */
  listen?(channel: string, listener: (payload: string) => void, deaf: () => Promise<void>): Promise<Unsubscribe>;
  close(): Promise<void>;
}

/** A statement with no parameters. */
export const plain = (text: string): Statement => ({ text, params: [] });

/** A property of a value of unknown shape. */
export function field(value: unknown, name: string): unknown {
  const hasFields = (typeof value === 'object' && value !== null) || typeof value === 'function';
  return hasFields ? (value as Record<string, unknown>)[name] : undefined;
}

/** Clients are known by their shape: a bundler renames classes, and the app may have its own copy of a package. */
export const has = (value: unknown, ...methods: string[]): boolean =>
  methods.every((method) => typeof field(value, method) === 'function');

/** A pool's size as its settings give it. One that is unknown or unlimited is taken for the drivers' default. */
export const poolSize = (setting: unknown): number =>
  Number(setting) >= 1 && Number(setting) < Infinity ? Number(setting) : 10;

export const ignore = (): void => undefined;
