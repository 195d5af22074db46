import { KaalError } from '@kaal/core';
import type { ProjectOptions } from '../project/open';
import { watchMemory } from './memory-limit';
import { openNode, runNode } from './node';
import { STOP_SIGNALS } from './signals';
import { type ChildMessage, EXIT_NOW } from './supervisor';

function tell(message: ChildMessage): void {
  // With a callback, a supervisor that has gone is not an uncaught error.
  process.send?.(message, undefined, undefined, () => {});
}

/** A node under a supervisor. */
export async function runChild(options: ProjectOptions & { maxMemory?: number }): Promise<void> {
  const stop = new AbortController();
  // A terminal and systemd signal the whole group, and the supervisor passes that on: here a repeat is not a second request.
  for (const signal of STOP_SIGNALS) process.on(signal, () => stop.abort(signal));
  process.on('message', (message) => message === EXIT_NOW && process.exit(1));
  process.on('disconnect', () => stop.abort('the supervisor has gone'));
  if (!process.connected) return;
  stop.signal.addEventListener('abort', () => tell({ kaal: 'stopping' }));

  const kaal = await openNode(options);
  if (kaal.backend.name === 'memory') {
    const message =
      'Supervised nodes cannot share the memory backend, and would each fire every occurrence. Set a backend.';
    throw new KaalError('INVALID_OPTION', message);
  }
  if (options.maxMemory !== undefined) watchMemory(kaal, options.maxMemory, () => stop.abort('over --max-memory'));
  await runNode(kaal, stop.signal, (node) => tell({ kaal: 'started', node }));
}
