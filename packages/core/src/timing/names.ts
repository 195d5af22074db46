import { KaalError, type KaalErrorCode } from '../basics/errors';
import { didYouMean } from '../basics/options/nearest';
import { show } from '../basics/show';

/** Refuses a key that is not among `names`, and offers the nearest. */
export function checkNames(given: object, names: readonly string[], code: KaalErrorCode, what: string): void {
  const unknown = Object.keys(given).find((key) => !names.includes(key));
  if (unknown === undefined) return;
  const advice = didYouMean(unknown, names) || ` Use ${names.join(', ')}.`;
  throw new KaalError(code, `Unknown ${what} ${show(unknown)}.${advice}`);
}
