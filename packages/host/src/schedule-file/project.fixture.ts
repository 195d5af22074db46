import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createKaal, type KaalOptions } from '@kaal/core';
import { onTestFinished } from 'vitest';
import { loadScheduleFile } from '.';

/** A folder with this schedule file, and an instance that has these jobs. */
export function project(content: string | Buffer, jobs = ['report'], options: KaalOptions = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'kaal-file-'));
  mkdirSync(join(cwd, 'config'));
  writeFileSync(join(cwd, 'config/scheduler.yml'), content);
  const logs: string[] = [];
  const log = (_: unknown, message: string) => void logs.push(message);
  const kaal = createKaal({ logger: { debug() {}, info: log, warn: log, error: log }, ...options });
  const payloads: unknown[] = [];
  for (const job of jobs) kaal.job(job, (payload) => void payloads.push(payload));
  onTestFinished(async () => {
    await kaal.stop();
    rmSync(cwd, { recursive: true, force: true });
  });
  const load = (environment = 'production', needJobs = true) =>
    loadScheduleFile(kaal, { cwd, env: { KAAL_ENV: environment }, needJobs });
  const schedules = async () => (await kaal.schedules.list()).items;
  return { cwd, kaal, logs, payloads, load, schedules };
}
