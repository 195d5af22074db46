import type { Arena } from '../arena';
import type { BacklogCommands, Keying, Obstacle } from '../backlog-process';
import type { Remote } from '../child';
import { IN_FLIGHT, type Setup } from '../contenders/contender';
import { sized } from '../options';

type Result<Command extends keyof BacklogCommands> = Awaited<ReturnType<BacklogCommands[Command]>>;

export type BlockedResult = Record<Obstacle, Result<'blocked'>>;
export type NewcomerResult = Result<'newcomer'>;
export type KeysResult = Record<Keying, number>;
export type ParkedResult = Result<'parked'>;

function onNode<T>(arena: Arena, work: (node: Remote<BacklogCommands>, setup: Setup) => Promise<T>): Promise<T> {
  return arena.measure((url, children) =>
    work(children.start(new URL('./backlog-process.js', import.meta.url)), { url, inFlight: IN_FLIGHT[arena.store] }),
  );
}

export async function blocked(arena: Arena): Promise<BlockedResult> {
  const sizes = [sized(1_000), sized(100_000)];
  const by = (obstacle: Obstacle) => onNode(arena, (node, setup) => node.blocked(setup, obstacle, sizes));
  return { limit: await by('limit'), pause: await by('pause'), handler: await by('handler') };
}

export function newcomer(arena: Arena): Promise<NewcomerResult> {
  return onNode(arena, (node, setup) => node.newcomer(setup, sized(100_000)));
}

export async function distinctKeys(arena: Arena): Promise<KeysResult> {
  const by = (keying: Keying) => onNode(arena, (node, setup) => node.drain(setup, keying, sized(100_000)));
  return { plain: await by('plain'), fair: await by('fair'), ordered: await by('ordered') };
}

export function parked(arena: Arena): Promise<ParkedResult> {
  return onNode(arena, (node, setup) => node.parked(setup, sized(100_000)));
}
