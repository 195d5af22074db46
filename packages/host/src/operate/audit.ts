import { type Kaal, KaalError } from '@kaal/core';
import { type AuditEntry, internalsOf, oneLine, redact } from '@kaal/core/internal';

export type Actor = Pick<AuditEntry, 'actor' | 'via'>;

const LONGEST = 200;

const short = (text: string): string => [...oneLine(redact(text))].slice(0, LONGEST).join('');

function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : Array.isArray(value) ? value.join(',') : String(value);
}

function countOf(result: unknown): number {
  if (typeof result === 'number' || typeof result === 'boolean') return Number(result);
  return Array.isArray(result) ? result.length : 1;
}

/**
 * Makes a change and adds it to the audit log. `work` may resolve to a number, a flag or a list, which is then its count.
 * A change of many calls `begin` before its first write, so that it is on record even if it is cut short.
 */
export async function audited<T>(
  kaal: Kaal,
  { actor, via }: Actor,
  { action, target: given }: { action: string; target: object },
  work: (begin: () => Promise<void>) => Promise<T>,
): Promise<T> {
  const { operator, settings } = internalsOf(kaal);
  const fields = Object.entries(given).filter(([, value]) => value !== undefined);
  const target = Object.fromEntries(fields.map(([name, value]) => [name, short(textOf(value))]));
  const entry = { actor: short(actor), via, action, target, count: null };
  let begun: AuditEntry | undefined;
  const result = await work(async () => {
    begun ??= await operator.record(entry);
  });
  const count = countOf(result);
  // The change is made, so its caller must not be told that it failed.
  await operator.record({ ...entry, ...begun, count }).catch((error: unknown) => {
    const cause = error instanceof KaalError ? error.message : '';
    settings.logger.error({ ...entry, count }, `A change could not be added to the audit log. ${cause}`);
  });
  return result;
}
