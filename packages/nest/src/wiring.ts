import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Attachment, attach, toNodeListener } from '@kaal/host/internal';
import type { OnModuleInit } from '@nestjs/common';
import type { HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import type { SchedulerRegistry } from '@nestjs/schedule';
import { type CronMethod, declareCrons, declareJobs } from './declare';
import { explainRegistry, refuseOtherSchedulers } from './local-scheduler';
import { nestLogger } from './logger';
import type { ModuleSettings } from './options';

/** Makes the instance, and gives it the app's decorated methods and its routes. */
export class Wiring implements OnModuleInit {
  readonly attachment: Attachment;
  crons: readonly CronMethod[] = [];
  readonly #settings: ModuleSettings;
  readonly #modules: ModulesContainer;
  readonly #http: HttpAdapterHost;

  constructor(settings: ModuleSettings, modules: ModulesContainer, http: HttpAdapterHost, registry: SchedulerRegistry) {
    this.#settings = settings;
    this.#modules = modules;
    this.#http = http;
    // The listeners of enableShutdownHooks() end the process.
    this.attachment = attach(settings.host, { logger: nestLogger(), exitsOnSignal: () => true });
    explainRegistry(registry, this.attachment.kaal, (name) => this.crons.some(({ schedule }) => schedule.key === name));
  }

  /** As middleware, which both platforms give Node's own request and response. */
  mountRoutes(): void {
    const { routes } = this.attachment;
    if (!routes) return;
    const listener = toNodeListener(routes.handle);
    const prefix = new URL(`${routes.path}/`, 'http://localhost').pathname;
    // The platforms disagree on whether a middleware's path is percent-encoded, so it is matched here.
    this.#http.httpAdapter.use((request: IncomingMessage, response: ServerResponse, next: () => void) => {
      const [path] = (request.url ?? '').split('?', 1);
      if (`${path}/`.startsWith(prefix)) void listener(request, response);
      else next();
    });
  }

  onModuleInit(): void {
    const { kaal } = this.attachment;
    refuseOtherSchedulers(this.#modules);
    declareJobs(kaal, this.#modules);
    if (this.#settings.cronJobs) this.crons = declareCrons(kaal, this.#modules);
  }
}
