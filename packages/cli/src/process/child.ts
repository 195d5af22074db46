import { type Kaal, KaalError } from '@kaal/core';
import { internalsOf, show } from '@kaal/core/internal';
import { counted } from '../output/text';
import { type Group, readGroups } from '../project/groups';
import { type ProjectOptions, readProject } from '../project/open';
import { watchMemory } from './memory-limit';
import type { Assignment, ChildMessage, SupervisorMessage } from './messages';
import { openNode, runNode } from './node';
import { STOP_SIGNALS } from './signals';

interface ChildOptions extends ProjectOptions {
  maxMemory?: number;
  /** Whether the config's groups apply. */
  grouped: boolean;
}

function tell(message: ChildMessage): Promise<void> {
  // With a callback, a supervisor that has gone is not an uncaught error.
  return new Promise((sent) => process.send?.(message, undefined, undefined, () => sent()));
}

function endRunsWhenAsked(kaal: Kaal): void {
  const underWay = new Set<string>();
  const { settings, endRunsOf } = internalsOf(kaal);
  process.on('message', async (message: SupervisorMessage | null) => {
    if (message?.kaal !== 'end runs' || underWay.has(message.node)) return;
    const { node } = message;
    underWay.add(node);
    try {
      const runs = await endRunsOf(node);
      if (runs > 0)
        settings.logger.warn({ node, runs }, `Ended ${counted(runs, 'attempt')} that a dead node had begun.`);
      await tell({ kaal: 'runs ended', node });
    } catch (err) {
      // The supervisor asks again, and the node itself reports an outage.
      settings.logger.debug({ node, err }, 'The runs of a dead node could not be ended yet.');
    }
    underWay.delete(node);
  });
}

function warnIfNoneFires(kaal: Kaal, groups: readonly Group[], byDefault: boolean): void {
  const { settings, scheduleCount } = internalsOf(kaal);
  if (scheduleCount === 0 || groups.some((group) => group.settings.scheduling ?? byDefault)) return;
  settings.logger.warn({}, 'Every group of processes has scheduling: false, so no schedule fires here.');
}

/** A node under a supervisor. */
export async function runChild(options: ChildOptions, assignment: Assignment): Promise<void> {
  const stop = new AbortController();
  // A terminal and systemd signal the whole group, and the supervisor passes that on: here a repeat is not a second request.
  for (const signal of STOP_SIGNALS) process.on(signal, () => stop.abort(signal));
  process.on('message', (message: SupervisorMessage | null) => message?.kaal === 'exit' && process.exit(1));
  process.on('disconnect', () => stop.abort('the supervisor has gone'));
  if (!process.connected) return;
  stop.signal.addEventListener('abort', () => void tell({ kaal: 'stopping' }));

  const config = await readProject(options);
  const groups = options.grouped ? readGroups(config.processes) : [];
  const group = groups.find(({ name }) => name === (assignment.group ?? name));
  if (!group && assignment.group !== undefined) {
    const message = `The config no longer has the group ${show(assignment.group)} of processes. Restart the supervisor.`;
    throw new KaalError('INVALID_CONFIG', message);
  }
  const kaal = await openNode(options, config);
  if (kaal.backend.name === 'memory') {
    const message =
      'Supervised nodes cannot share the memory backend, and would each fire every occurrence. Set a backend.';
    throw new KaalError('INVALID_OPTION', message);
  }
  if (group) {
    const internals = internalsOf(kaal);
    if (assignment.group === undefined) warnIfNoneFires(kaal, groups, internals.settings.scheduling);
    internals.reconfigure(group.settings);
  }
  if (options.maxMemory !== undefined) watchMemory(kaal, options.maxMemory, () => stop.abort('over --max-memory'));
  endRunsWhenAsked(kaal);
  await tell({ kaal: 'opened', node: kaal.nodeId, groups: groups.map(({ name, count }) => ({ group: name, count })) });
  await runNode(kaal, stop.signal, (node) => void tell({ kaal: 'started', node }), group?.name);
}
