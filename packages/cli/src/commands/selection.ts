import type { Selection } from '@kaal/host/internal';
import { counted, formatTime } from '../output/text';

export type SelectionOptions = Omit<Selection, 'parentId'> & { parent?: string };

/** The flags that choose runs, without those that were not given. */
export function selectionOf(options: SelectionOptions): Selection {
  const { key, job, queue, node, parent: parentId, state, since, until, search, in: place, group } = options;
  const all = { key, job, queue, node, parentId, state, since, until, search, in: place, group };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

export function howFar({ count, to, all }: { count: number; to: Date | null; all: boolean }, noun: string): string {
  return `Looked at ${counted(count, noun)}${to ? `, back to ${formatTime(to)}` : ''}. There are ${all ? 'no ' : ''}others.`;
}
