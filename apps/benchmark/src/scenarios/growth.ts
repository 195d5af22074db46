import type { Arena } from '../arena';
import type { KaalCommands } from '../kaal-process';

const PROGRAM = new URL('./kaal-process.js', import.meta.url);

export type IdleResult = Awaited<ReturnType<KaalCommands['idle']>>;
export type SoakResult = Awaited<ReturnType<KaalCommands['soak']>>;

/** A node beside `count` idle runtime schedules and as many kept runs. */
export function idle(arena: Arena, count: number): Promise<IdleResult> {
  return arena.measure(async (url, children) => {
    await children.start<KaalCommands>(PROGRAM).fill(url, count);
    await children.end();
    return children.start<KaalCommands>(PROGRAM).idle(url, 5);
  });
}

export function soak(arena: Arena): Promise<SoakResult> {
  return arena.measure((url, children) => children.start<KaalCommands>(PROGRAM).soak(url, 10));
}
