import { KaalError, type KaalErrorCode } from '../errors';
import { show } from '../show';

/** Refuses a key that is not among `names`, and offers the nearest. */
export function checkNames(given: object, names: readonly string[], code: KaalErrorCode, what: string): void {
  const unknown = Object.keys(given).find((key) => !names.includes(key));
  if (unknown === undefined) return;
  const near = names.find((name) => slips(unknown.toLowerCase(), name.toLowerCase(), 3) < 3);
  const advice = near ? `Did you mean '${near}'?` : `Use ${names.join(', ')}.`;
  throw new KaalError(code, `Unknown ${what} ${show(unknown)}. ${advice}`);
}

/** The edit distance of two texts, or `limit` where it is at least that. */
export function slips(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) >= limit) return limit;
  if (a === '' || b === '') return a.length + b.length;
  if (a[0] === b[0]) return slips(a.slice(1), b.slice(1), limit);
  const rest = (fromA: number, fromB: number): number => slips(a.slice(fromA), b.slice(fromB), limit - 1);
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1));
}
