export type Parameter = readonly [name: string, value: string];

/** What Prisma reads for its own pool. A driver would complain of these, or send them to the server. */
const PRISMA_ONLY =
  /^(schema|connection_limit|pool_timeout|socket_timeout|statement_cache_size|pgbouncer|max_(idle_)?connection_lifetime)$/;

/** `URL` cannot do this, as a PostgreSQL URL may have no host, or several. */
export function splitUrl(url: string): { base: string; parameters: Parameter[]; schema: string | undefined } {
  const [, base = '', query = ''] = /^([^?]*)\??([^#]*)/s.exec(url) ?? [];
  const all = new URLSearchParams(query);
  return {
    base,
    parameters: [...all].filter(([name]) => !PRISMA_ONLY.test(name)),
    schema: all.get('schema') || undefined,
  };
}

export function joinUrl(base: string, parameters: readonly Parameter[]): string {
  const query = parameters.map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
  return query ? `${base}?${query}` : base;
}
