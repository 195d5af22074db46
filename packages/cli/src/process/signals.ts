import { constants } from 'node:os';

export const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT'] as const;
export type StopSignal = (typeof STOP_SIGNALS)[number];

/** One Ctrl-C arrives twice when npm passes it on, so the same signal this soon is not a second request. */
const ECHO = 200;

export const exitCodeFor = (signal: StopSignal): number => 128 + constants.signals[signal];

/** Calls `drain` at the first signal, and `force` at a later one. Returns a function that stops listening. */
export function onStopSignal(
  drain: (signal: StopSignal) => void,
  force: (signal: StopSignal) => void = (signal) => process.exit(exitCodeFor(signal)),
): () => void {
  let first: { signal: StopSignal; at: number } | undefined;
  const listener = (signal: StopSignal): void => {
    if (!first) {
      first = { signal, at: performance.now() };
      drain(signal);
    } else if (signal !== first.signal || performance.now() - first.at > ECHO) force(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return () => {
    for (const signal of STOP_SIGNALS) process.off(signal, listener);
  };
}
