import type { Kaal } from '@kaal/core';

/** Registers the app's schedules and jobs. If it returns a promise, `start()` and `tick()` wait for it. */
export type Setup = (kaal: Kaal) => unknown;

/**
 * Runs a setup, and adds to `undo` how to take back the schedules, listeners and hooks that it adds before any await.
 * Without that, each hot reload would add every listener again, and a schedule whose code is gone would go on firing.
 */
export function runSetup(kaal: Kaal, setup: Setup | undefined, undo: (() => unknown)[]): unknown {
  const { register, on, around } = kaal;
  const kept = (remove: () => void): (() => void) => {
    undo.push(remove);
    return remove;
  };
  const recording: Pick<Kaal, 'register' | 'on' | 'around'> = {
    register(schedule) {
      register(schedule);
      undo.push(() => kaal.unregister(schedule.key));
    },
    on: (event, listener) => kept(on(event, listener)),
    around: (hook) => kept(around(hook)),
  };
  Object.assign(kaal, recording);
  try {
    return setup?.(kaal);
  } finally {
    Object.assign(kaal, { register, on, around });
  }
}
