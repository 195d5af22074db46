import 'reflect-metadata';
import { manualClock } from '@kaal/core/testing';
import { Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { onTestFinished } from 'vitest';
import { KAAL, type Kaal, KaalModule, type KaalModuleOptions } from './index';

/** A class with these decorated methods. Test files are compiled without decorator syntax. */
export function service(name: string, methods: Record<string, [MethodDecorator, ((...args: never[]) => unknown)?]>) {
  const type = { [name]: class {} }[name];
  for (const [key, [decorate, body = () => {}]] of Object.entries(methods)) {
    const value = function (...args) {
      return body.apply(this, args);
    };
    Object.defineProperty(type.prototype, key, { value });
    decorate(type.prototype, key, { value });
  }
  return type;
}

export function moduleOf(name: string, metadata: ModuleMetadata) {
  const type = { [name]: class {} }[name];
  Module(metadata)(type);
  return type;
}

export async function context(metadata: ModuleMetadata) {
  const lines: string[] = [];
  const note = (line: string) => void lines.push(line);
  const logger = { log() {}, warn: note, error: note };
  const app = await NestFactory.createApplicationContext(moduleOf('AppModule', metadata), {
    logger,
    abortOnError: false,
  });
  onTestFinished(() => app.close());
  return { app, lines, kaal: app.get<Kaal>(KAAL) };
}

/** An app on a manual clock, half a minute before a day begins in UTC. */
export async function boot({ imports = [], ...metadata }: ModuleMetadata, options: KaalModuleOptions = {}) {
  const clock = manualClock('2030-01-01T23:59:30Z');
  return {
    clock,
    ...(await context({ ...metadata, imports: [KaalModule.forRoot({ clock, ...options }), ...imports] })),
  };
}
