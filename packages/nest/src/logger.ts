import type { Logger } from '@kaal/core';
import { oneLine } from '@kaal/core/internal';
import { Logger as NestLogger } from '@nestjs/common';

/** Writes through Nest's logger, and so through whatever the app gave `useLogger`. */
export function nestLogger(): Logger {
  const nest = new NestLogger('Kaal');
  const line = ({ err, ...tags }: Record<string, unknown>, message: string): string => {
    const cause = err instanceof Error && !message.includes(err.message) ? ` (${err.message})` : '';
    return oneLine(`${message}${cause}${Object.keys(tags).length > 0 ? ` ${JSON.stringify(tags)}` : ''}`);
  };
  return {
    // Nest prints every level unless told otherwise, and these are a line for each run.
    debug() {},
    info: (fields, message) => nest.log(line(fields, message)),
    warn: (fields, message) => nest.warn(line(fields, message)),
    error: (fields, message) =>
      nest.error(line(fields, message), fields.err instanceof Error ? fields.err.stack : undefined),
  };
}
