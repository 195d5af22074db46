import type { ModulesContainer } from '@nestjs/core';
import { MetadataScanner } from '@nestjs/core';

/** A method of a provider or a controller, with what a decorator left on it. */
export interface Decorated<Metadata> {
  /** Its class and name, as in `Billing.charge`. */
  readonly place: string;
  readonly module: string;
  readonly metadata: Metadata;
  /** Absent where there is no one instance to call: the class, or one that it injects, is request-scoped. */
  readonly call: ((...args: unknown[]) => unknown) | undefined;
}

/** Every method in the app that has metadata under `key`. An instance that has several tokens counts once. */
export function decoratedMethods<Metadata>(modules: ModulesContainer, key: string): Decorated<Metadata>[] {
  const scanner = new MetadataScanner();
  const seen = new Set<unknown>();
  const found: Decorated<Metadata>[] = [];
  for (const module of modules.values()) {
    for (const wrapper of [...module.controllers.values(), ...module.providers.values()]) {
      const instance: unknown = wrapper.instance;
      if (typeof instance !== 'object' || instance === null || seen.has(instance)) continue;
      seen.add(instance);
      const prototype: object | null = Object.getPrototypeOf(instance);
      for (const name of prototype ? scanner.getAllMethodNames(prototype) : []) {
        const method: unknown = Reflect.get(instance, name);
        if (typeof method !== 'function' || !Reflect.hasMetadata(key, method)) continue;
        found.push({
          place: `${instance.constructor.name}.${name}`,
          module: module.name,
          metadata: Reflect.getMetadata(key, method),
          call: wrapper.isDependencyTreeStatic() ? (...args) => method.apply(instance, args) : undefined,
        });
      }
    }
  }
  return found;
}
