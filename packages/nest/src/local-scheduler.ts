import { type Kaal, KaalError } from '@kaal/core';
import { internalsOf, isRecord, show } from '@kaal/core/internal';
import type { ModulesContainer } from '@nestjs/core';
import type { SchedulerRegistry } from '@nestjs/schedule';
import { KAAL } from './decorators';

/** A `ScheduleModule.forRoot()` that was left in would fire every `@Cron` on every replica, as well as Kaal's once. */
export function refuseOtherSchedulers(modules: ModulesContainer): void {
  if ([...modules.values()].filter(({ providers }) => providers.has(KAAL)).length > 1) {
    throw new KaalError('CONFLICT', 'KaalModule.forRoot() is imported twice. It is global, so keep only the first.');
  }
  for (const module of modules.values()) {
    const options: unknown = module.providers.get('SCHEDULE_MODULE_OPTIONS')?.instance;
    if (!isRecord(options) || !options.cronJobs) continue;
    throw new KaalError(
      'CONFLICT',
      'ScheduleModule.forRoot() is still imported, so each @Cron would fire on every replica as well. Remove it: KaalModule takes its place.',
    );
  }
}

/** Has Nest's registry, which knows only this process, say so where it is taken for the cluster's. */
export function explainRegistry(registry: SchedulerRegistry, kaal: Kaal, firesIt: (name: string) => boolean): void {
  const { getCronJob, addCronJob } = registry;
  registry.getCronJob = (name) => {
    if (!firesIt(name) || registry.doesExist('cron', name)) return getCronJob.call(registry, name);
    throw new KaalError(
      'UNSUPPORTED',
      `Kaal fires the @Cron ${show(name)}, so SchedulerRegistry does not have it. Use kaal.schedules.get, pause, resume or trigger.`,
    );
  };
  registry.addCronJob = (name, job) => {
    registry.addCronJob = addCronJob;
    internalsOf(kaal).settings.logger.warn(
      {},
      `${show(name)}, like every job given to SchedulerRegistry.addCronJob, fires in each process that adds it. To fire once, use kaal.register or kaal.schedules.put.`,
    );
    registry.addCronJob(name, job);
  };
}
