import { KaalError } from '@kaal/core';
import { isKaal, isRecord, show } from '@kaal/core/internal';
import type { HostOptions } from '@kaal/host';
import type { FactoryProvider, ModuleMetadata } from '@nestjs/common';

/** The options of every adapter, and those of `ScheduleModule.forRoot()`. */
export interface KaalModuleOptions extends HostOptions {
  /** Fire schedules and work runs in this process. Default `true`, as with `ScheduleModule`. */
  startScheduler?: boolean | undefined;
  /** `false` leaves the `@Cron` methods to other processes. Default `true`. */
  cronJobs?: boolean | undefined;
  /** `false` turns off this process's `@Interval` methods. Default `true`. */
  intervals?: boolean | undefined;
  /** `false` turns off this process's `@Timeout` methods. Default `true`. */
  timeouts?: boolean | undefined;
}

export interface KaalModuleAsyncOptions {
  imports?: ModuleMetadata['imports'];
  inject?: FactoryProvider['inject'];
  useFactory: FactoryProvider<KaalModuleOptions>['useFactory'];
}

export interface ModuleSettings extends Record<'cronJobs' | 'intervals' | 'timeouts', boolean> {
  readonly host: HostOptions;
}

/** Checks the switches that are Nest's. The rest is checked when the instance is made. */
export function readModuleOptions(options: KaalModuleOptions): ModuleSettings {
  // A copy would hide that this is an instance, a URL or nothing at all.
  if (!isRecord(options) || isKaal(options)) {
    const got = isKaal(options) ? 'an instance. Write { kaal: instance }' : typeof options;
    throw new KaalError('INVALID_OPTION', `KaalModule: expected options such as { redis }, but got ${got}.`);
  }
  const {
    cronJobs = true,
    intervals = true,
    timeouts = true,
    startScheduler = true,
    ...rest
  }: KaalModuleOptions = options;
  const switches = { cronJobs, intervals, timeouts };
  for (const [name, value] of Object.entries(switches)) {
    if (typeof value === 'boolean') continue;
    throw new KaalError('INVALID_OPTION', `${name} for KaalModule: expected true or false, but got ${show(value)}.`);
  }
  return { ...switches, host: { ...rest, startScheduler } };
}
