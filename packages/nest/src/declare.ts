import { type Kaal, KaalError, type ScheduleOptions } from '@kaal/core';
import { internalsOf, show } from '@kaal/core/internal';
import type { ModulesContainer } from '@nestjs/core';
import { CRON_METADATA, type CronMetadata, hostZone, scheduleOf } from './cron/schedule';
import { JOB_METADATA, type JobMetadata } from './decorators';
import { type Decorated, decoratedMethods } from './methods';

export interface CronMethod {
  readonly schedule: ScheduleOptions;
  /** With a delay, the schedule has been checked and is yet to be registered. */
  readonly initialDelay: number | undefined;
}

const SCOPED = 'its class is request-scoped, or injects one that is';

/** Returns a function that takes a name for a method, and throws if another method has it. */
function names(what: string, advice: string): (name: string, method: Decorated<unknown>) => void {
  const taken = new Map<string, string>();
  return (name, { place, module }) => {
    const [first, second] = [taken.get(name), `${place} in ${module}`];
    if (first) throw new KaalError('CONFLICT', `${first} and ${second} both have the ${what} ${show(name)}. ${advice}`);
    taken.set(name, second);
  };
}

function at(place: string, declare: () => unknown): void {
  try {
    declare();
  } catch (error) {
    throw error instanceof KaalError ? new KaalError(error.code, `${place}: ${error.message}`) : error;
  }
}

export function declareJobs(kaal: Kaal, modules: ModulesContainer): void {
  const take = names('job name', 'Rename one, or provide the class in one module only.');
  for (const method of decoratedMethods<JobMetadata>(modules, JOB_METADATA)) {
    const { place, metadata, call } = method;
    if (!call) throw new KaalError('INVALID_OPTION', `@KaalJob on ${place} cannot run: ${SCOPED}.`);
    take(metadata.name, method);
    at(`@KaalJob on ${place}`, () => kaal.job<never>(metadata.name, call, metadata.options));
  }
}

export function declareCrons(kaal: Kaal, modules: ModulesContainer): CronMethod[] {
  const { given, settings } = internalsOf(kaal);
  const take = names('key', 'Give each @Cron a name of its own, or provide the class in one module only.');
  return decoratedMethods<CronMetadata>(modules, CRON_METADATA).flatMap((method) => {
    const { place, metadata, call } = method;
    if (!call) {
      // Nest lets such an app start, so Kaal does.
      settings.logger.warn({}, `@Cron on ${place} will never fire: ${SCOPED}.`);
      return [];
    }
    const schedule = scheduleOf(metadata, place, given.timeZone ?? hostZone(), call);
    take(schedule.key, method);
    at(`@Cron on ${place}`, () => kaal.register(schedule));
    const initialDelay = Number(metadata.initialDelay) > 0 ? metadata.initialDelay : undefined;
    if (initialDelay) kaal.unregister(schedule.key);
    return { schedule, initialDelay };
  });
}
