import { createKaal, KaalError, type KaalOptions } from '@kaal/core';
import { flag, identifier, integer, invalid, isRecord, placed, readOptions, show } from '@kaal/core/internal';

/** Nodes of one kind, which the supervisor keeps running. */
export interface Group {
  readonly name: string;
  readonly count: number;
  /** These win over the instance's own. */
  readonly settings: Pick<KaalOptions, 'queues' | 'scheduling'>;
}

export const MOST_PROCESSES = 256;

const CHECKS = {
  count: integer(0, MOST_PROCESSES),
  queues: (value: unknown): unknown => value,
  concurrency: integer(1, 100_000),
  scheduling: flag,
};

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string');

function readGroup(name: string, given: unknown): Group {
  const owner = `group ${show(identifier(name, 'The name of a group'))} of processes`;
  const { count = 1, queues, concurrency, scheduling } = readOptions(given ?? null, CHECKS, owner);
  const pooled = isNames(queues) || (queues === undefined && concurrency !== undefined);
  if (!pooled && concurrency !== undefined) {
    throw new KaalError(
      'INVALID_OPTION',
      `concurrency for ${owner} goes with a list of names, as in queues: ['mail'].`,
    );
  }
  const settings = {
    queues: pooled ? [{ names: queues ?? ['*'], concurrency }] : queues,
    scheduling,
  } as Group['settings'];
  placed(`In ${owner}`, () => createKaal(settings));
  return { name, count, settings };
}

/** The groups that have any process, from what the config file exports as `processes`. */
export function readGroups(given: unknown): Group[] {
  if (given === undefined) return [];
  if (!isRecord(given)) {
    throw invalid("The config's processes", given, "groups by name, such as { mail: { count: 2, queues: ['mail'] } }");
  }
  const groups = Object.entries(given).map(([name, group]) => readGroup(name, group));
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  if (total === 0 || total > MOST_PROCESSES) {
    const message = `The config's processes add up to ${total}. There must be 1 to ${MOST_PROCESSES}.`;
    throw new KaalError('INVALID_OPTION', message);
  }
  return groups.filter(({ count }) => count > 0);
}
