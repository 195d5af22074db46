import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Webpack turns this name into Node's own `require`. Nothing else defines it. */
declare const __non_webpack_require__: ((name: 'fs') => { existsSync(path: string): boolean }) | undefined;

/**
 * Standalone output and Vercel ship only the files that Next sees the code use. It sees these calls, whose paths are
 * spelled out, and cannot see the one that reads the schedule file.
 */
export function traceScheduleFile(): void {
  existsSync(join(process.cwd(), 'config/scheduler.yml'));
  // In an installed package, Turbopack follows a relative path and not `process.cwd()`.
  existsSync('./config/scheduler.yml');
  // With webpack, an installed package is traced only once it is bundled, when an import of `fs` no longer shows.
  if (typeof __non_webpack_require__ === 'function') {
    __non_webpack_require__('fs').existsSync(`${process.cwd()}/config/scheduler.yml`);
  }
}
