import type { Clock } from '../../basics/clock';
import { nextTurn } from '../loop';

/** Handlers that have kept the event loop for this long give it a turn before the next one starts. */
const LONGEST_SLICE = 20;

/** Jest's fake timers put a `nextTick` with a `clock` in the real one's place, which calls nothing until it is told to. */
const afterMicrotasks = (): Promise<unknown> =>
  'clock' in process.nextTick ? nextTurn() : new Promise<void>((resolve) => process.nextTick(resolve));

/**
 * Starts each item, and lets it do what it can without I/O before the next, unless `start` says that it is done. It
 * resolves when all have started, or when they have kept the event loop too long. The rest then start in the background,
 * with `breathe` between the slices, which is told how long the last one took.
 */
export async function paced<T>(
  clock: Clock,
  items: readonly T[],
  start: (item: T) => boolean,
  breathe: (slice: number) => Promise<unknown>,
): Promise<void> {
  const began = clock.elapsed();
  for (let index = 0; index < items.length; index++) {
    const done = start(items[index] as T);
    if (index === items.length - 1) return;
    if (!done) await afterMicrotasks();
    const slice = clock.elapsed() - began;
    if (slice <= LONGEST_SLICE) continue;
    const rest = nextTurn()
      .then(() => breathe(slice))
      .then(() => paced(clock, items.slice(index + 1), start, breathe));
    clock.track?.(rest);
    return;
  }
}
