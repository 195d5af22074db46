import { hostname, userInfo } from 'node:os';
import type { Kaal } from '@kaal/core';
import { audited } from '@kaal/host/internal';

function user(): string {
  try {
    return process.env.SUDO_USER || userInfo().username;
  } catch {
    // A container's user may have no name.
    return 'unknown';
  }
}

/** Makes a change, and adds it to the audit log under `KAAL_ACTOR` or the user's name. */
export function logged<T>(
  kaal: Kaal,
  action: string,
  target: object,
  work: (begin: () => Promise<void>) => Promise<T>,
): Promise<T> {
  const actor = process.env.KAAL_ACTOR?.trim() || `${user()}@${hostname()}`;
  return audited(kaal, { actor, via: 'cli' }, { action, target }, work);
}
