import { resolve } from 'node:path';
import type { Kaal } from '@kaal/core';
import { internalsOf, show } from '@kaal/core/internal';
import { runCommand } from './command';
import { inspectFile } from './inspect';
import { fileError, locate } from './problems';
import { readText } from './read-text';

export interface ScheduleFileOptions {
  /** Where the file's path starts from, and where its commands run. Default: the working directory. */
  cwd?: string | undefined;
  /** The variables that name the environment, and that commands get besides the process's own. Default: `process.env`. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Refuse an unknown job now. Without this, the check waits for `start()` or `tick()`. */
  needJobs?: boolean | undefined;
}

/** A registered symbol, so that two copies of this package do not each load a file into one instance. */
const LOADED = Symbol.for('kaal.schedule-files');

/** The check for unknown jobs of each file that the instance has loaded, by path. */
function loadedBy(kaal: Kaal): Map<string, () => void> {
  const internals = internalsOf(kaal);
  if (!Reflect.has(internals, LOADED)) Reflect.set(internals, LOADED, new Map());
  return Reflect.get(internals, LOADED);
}

/**
 * Declares the schedules of the instance's `schedulerConfigPath`: all of them, or none. A second call adds nothing.
 * Throws one `INVALID_SCHEDULE_FILE` error, whose `problems` lists every fault with its line and column.
 */
export function loadScheduleFile(kaal: Kaal, options: ScheduleFileOptions = {}): void {
  const { cwd = process.cwd(), env = process.env, needJobs = false } = options;
  const internals = internalsOf(kaal);
  const { schedulerConfigPath: file, logger } = internals.settings;
  const path = resolve(/* turbopackIgnore: true */ cwd, file);
  const checkLoaded = loadedBy(kaal).get(path);
  if (checkLoaded) {
    if (needJobs) checkLoaded();
    return;
  }

  const text = readText(path, file);
  if (text === undefined) {
    if (internals.given.schedulerConfigPath === undefined) return;
    throw fileError([{ file, line: 1, column: 1, message: `There is no such schedule file (looked for ${path}).` }]);
  }
  const environment = env.KAAL_ENV?.trim() || env.NODE_ENV?.trim() || 'development';
  const { schedules, problems, warnings, otherSections } = inspectFile(text, {
    file,
    environment,
    needJobs,
    inspect: internals.inspectFileSchedule,
    run: (command, run) => runCommand(command, run, { cwd, env: { ...process.env, ...env } }),
  });
  if (problems.length > 0) throw fileError(problems);
  internals.declareFile(schedules.map((schedule) => schedule.options));
  for (const { line, column, message } of warnings.slice(0, 100))
    logger.warn({}, `${file}:${line}:${column}: ${message}`);
  if (text.trim() === '') logger.warn({}, `${file} is empty, so it declares no schedule.`);
  if (otherSections.length > 0) {
    const names = otherSections.slice(0, 10).map(show).join(', ');
    logger.warn(
      {},
      `${file} has no section for the environment ${show(environment)}, only for ${names}. KAAL_ENV or NODE_ENV names it.`,
    );
  }

  const checkJobs = (): void => {
    const faults = schedules
      .filter(({ options: { job } }) => typeof job === 'string' && !internals.jobNames.has(job))
      .flatMap(({ options: schedule, placeOf }) =>
        internals
          .inspectFileSchedule(schedule, true)
          .filter(({ error }) => error.code === 'UNKNOWN_JOB')
          .map(({ error }) => ({ at: placeOf('job'), message: error.message })),
      );
    if (faults.length > 0) throw fileError(locate(file, text, faults));
  };
  loadedBy(kaal).set(path, checkJobs);
  internals.beforeStart(checkJobs);
}
