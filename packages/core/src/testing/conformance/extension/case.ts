import { type ExtendedStore, isExtended } from '../../../storage/extension';
import type { Cases, Cluster } from '../case';

export type ExtendedCases = Readonly<Record<string, (store: ExtendedStore, cluster: Cluster) => Promise<void>>>;

/** The extension is optional, so a store without it has nothing to show in these cases. */
export function ifExtended(cases: ExtendedCases): Cases {
  return Object.fromEntries(
    Object.entries(cases).map(([name, body]): [string, Cases[string]] => [
      name,
      async (store, cluster) => {
        if (await isExtended(store)) await body(store as ExtendedStore, cluster);
      },
    ]),
  );
}
