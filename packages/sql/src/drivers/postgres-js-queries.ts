import { type Execute, has, type RawRow } from './driver';

export interface Query extends PromiseLike<RawRow[] & { readonly state?: { readonly pid?: number } }> {
  raw(): Query;
  execute(): Query;
  cancel(): unknown;
  readonly canceller?: ((query: Query) => unknown) | null;
}

export interface PostgresJsQueries {
  unsafe(text: string, params: string[], options: object): Query;
}

export const isPostgresJs = (value: unknown): boolean => typeof value === 'function' && has(value, 'unsafe');

/** Raw rows pass by the app's parsers and transforms. */
export const send = (client: PostgresJsQueries, text: string, params: string[] = [], options?: object): Query =>
  client
    .unsafe(text, params, { prepare: false, ...options })
    .raw()
    .execute();

export const executeOnPostgresJs =
  (client: PostgresJsQueries): Execute =>
  async ({ text, params }) =>
    send(client, text, params);
