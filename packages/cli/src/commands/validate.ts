import { existsSync } from 'node:fs';
import { KaalError } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import { loadScheduleFile } from '@kaal/host/internal';
import { counted, print } from '../output/text';
import { readGroups } from '../project/groups';
import { openProject, type ProjectOptions, readProject } from '../project/open';

export async function validate(file: string | undefined, options: ProjectOptions): Promise<void> {
  const config = await readProject(options);
  readGroups(config.processes);
  const kaal = await openProject({ ...options, file: file ?? options.file }, process.stderr, config);
  loadScheduleFile(kaal, { needJobs: true });
  const { scheduleCount: schedules, jobNames, settings, check } = internalsOf(kaal);
  await check();
  if (schedules + jobNames.size === 0 && !existsSync(settings.schedulerConfigPath)) {
    const message = `There is nothing to validate: no ${settings.schedulerConfigPath}, and no config file with a schedule or a job.`;
    throw new KaalError('NOT_FOUND', message);
  }
  const jobs = jobNames.size;
  print(options, { valid: true, schedules, jobs }, [
    `Valid: ${counted(schedules, 'schedule')}, ${counted(jobs, 'job')}.`,
  ]);
}
