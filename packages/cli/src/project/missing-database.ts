import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { type Kaal, KaalError, memoryBackend } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';

/**
 * Keeps a command that has nothing to write to a new SQLite file from making one. A path from `--backend` or the
 * variable may be mistyped, and is refused. The project's own has none until its first start: with `mayCreate` that is
 * made, and otherwise it reads as empty.
 */
export function guardDatabase(kaal: Kaal, flag: string | undefined, mayCreate: boolean): void {
  const { name, location } = kaal.backend;
  const internals = internalsOf(kaal);
  if (name !== 'sqlite' || internals.used || !isAbsolute(location) || existsSync(location)) return;
  const message = `There is no SQLite database at ${location}. 'kaal start', 'kaal tick' or 'kaal migrate' makes one.`;
  if (flag !== undefined || /^\s*(file|sqlite):/i.test(process.env.KAAL_BACKEND_URL ?? ''))
    throw new KaalError('NOT_FOUND', message);
  if (mayCreate) return;
  internals.settings.logger.warn({}, message);
  const empty = memoryBackend();
  internals.reconfigure({ backend: { name, location, open: (context) => empty.open(context) } });
}
