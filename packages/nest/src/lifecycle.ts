import { internalsOf } from '@kaal/core/internal';
import type { Attachment } from '@kaal/host/internal';
import type { OnApplicationBootstrap, OnModuleDestroy } from '@nestjs/common';
import { Module } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import type { CronMethod } from './declare';

/** Holds the `Lifecycle`, apart from `KaalModule`, whose hooks come first because it is global. */
@Module({})
export class KaalLifecycleModule {}

/** Starts Kaal once the app's providers are ready, and drains it before any of them is destroyed. */
export class Lifecycle implements OnApplicationBootstrap, OnModuleDestroy {
  readonly #attachment: Attachment;
  readonly #crons: () => readonly CronMethod[];
  readonly #delays: (() => void)[] = [];

  constructor(attachment: Attachment, crons: () => readonly CronMethod[], modules: ModulesContainer) {
    this.#attachment = attachment;
    this.#crons = crons;
    // Nest starts modules from the farthest to the root, and destroys them in reverse. This one goes beyond the root,
    // since an app closes its database in onModuleDestroy, the first of the hooks.
    for (const module of modules.values()) if (module.metatype === KaalLifecycleModule) module.distance = -1;
  }

  async onApplicationBootstrap(): Promise<void> {
    const { kaal, start } = this.#attachment;
    await start();
    const { clock } = internalsOf(kaal).settings;
    for (const { schedule, initialDelay } of this.#crons()) {
      if (initialDelay) this.#delays.push(clock.timer(initialDelay, () => kaal.register(schedule)));
    }
  }

  onModuleDestroy(): Promise<void> {
    for (const cancel of this.#delays.splice(0)) cancel();
    return this.#attachment.stop();
  }
}
