import { KaalError } from '@kaal/core';
import { type DynamicModule, Inject, Module } from '@nestjs/common';
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { ScheduleModule, SchedulerRegistry } from '@nestjs/schedule';
import { KAAL } from './decorators';
import { KaalLifecycleModule, Lifecycle } from './lifecycle';
import { type KaalModuleAsyncOptions, type KaalModuleOptions, type ModuleSettings, readModuleOptions } from './options';
import { Wiring } from './wiring';

const SETTINGS = Symbol('KaalModule settings');

/** Nest's own scheduler, for `@Interval`, `@Timeout` and `SchedulerRegistry`. */
const localScheduler = (): DynamicModule =>
  ScheduleModule.forRootAsync({
    inject: [SETTINGS],
    useFactory: ({ intervals, timeouts }: ModuleSettings) => ({ cronJobs: false, intervals, timeouts }),
  });

const lifecycle = (): DynamicModule => ({
  module: KaalLifecycleModule,
  providers: [
    {
      provide: Lifecycle,
      inject: [Wiring, ModulesContainer],
      useFactory: (wiring: Wiring, modules: ModulesContainer) =>
        new Lifecycle(wiring.attachment, () => wiring.crons, modules),
    },
  ],
});

/**
 * Takes the place of `ScheduleModule`: each `@Cron` method then fires once across all replicas. It is global.
 *
 * @example
 * imports: [KaalModule.forRoot({ redis: process.env.REDIS_URL })]
 */
@Module({})
export class KaalModule {
  @Inject(Wiring) private readonly wiring!: Wiring;

  static forRoot(options: KaalModuleOptions = {}): DynamicModule {
    return KaalModule.forRootAsync({ useFactory: () => options });
  }

  /** For options that come from other providers, such as `ConfigService`. */
  static forRootAsync(options: KaalModuleAsyncOptions): DynamicModule {
    if (typeof options?.useFactory !== 'function') {
      throw new KaalError('INVALID_OPTION', 'KaalModule.forRootAsync() needs a useFactory that returns the options.');
    }
    const { imports = [], inject = [], useFactory } = options;
    return {
      module: KaalModule,
      global: true,
      imports: [...imports, localScheduler(), lifecycle()],
      providers: [
        {
          provide: SETTINGS,
          inject,
          useFactory: async (...given: unknown[]) => readModuleOptions(await useFactory(...given)),
        },
        {
          provide: Wiring,
          inject: [SETTINGS, ModulesContainer, HttpAdapterHost, SchedulerRegistry],
          useFactory: (...parts: ConstructorParameters<typeof Wiring>) => new Wiring(...parts),
        },
        { provide: KAAL, inject: [Wiring], useFactory: ({ attachment }: Wiring) => attachment.kaal },
      ],
      exports: [KAAL, SETTINGS, Wiring],
    };
  }

  /** Nest calls this before it adds the app's routes, so a catch-all does not hide Kaal's. */
  protected configure(): void {
    this.wiring.mountRoutes();
  }
}
