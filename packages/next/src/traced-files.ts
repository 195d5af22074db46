import { existsSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Standalone output and Vercel ship only the files that Next sees the code use. It sees this call, whose path is
 * spelled out, and cannot see the one that reads the schedule file.
 */
export function traceScheduleFile(): void {
  existsSync(join(process.cwd(), 'config/scheduler.yml'));
  // In an installed package, Turbopack follows a relative path and not `process.cwd()`.
  existsSync('./config/scheduler.yml');
}
