import type { Clock } from '../../basics/clock';
import type { Backend } from '../contract';
import { memoryStore } from './memory-store';
import { Namespace } from './namespace';

/**
 * Keeps schedules and runs in this process, for development and tests. Instances that are given the same backend act as
 * one cluster, and its data outlasts them, but not the process. Its clock is `clock`, or else the first instance's.
 *
 * @example
 * const backend = memoryBackend();
 * const nodes = [createKaal({ backend }), createKaal({ backend })];
 */
export function memoryBackend(options: { clock?: Clock } = {}): Backend {
  const namespaces = new Map<string, Namespace>();
  let clock = options.clock;
  return {
    name: 'memory',
    location: 'this process',
    open(context) {
      clock ??= context.clock;
      const namespace = namespaces.get(context.namespace) ?? new Namespace();
      namespaces.set(context.namespace, namespace);
      return memoryStore(namespace, clock);
    },
  };
}
