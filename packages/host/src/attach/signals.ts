import { constants } from 'node:os';
import type { Kaal } from '@kaal/core';
import { formatDuration, internalsOf, within } from '@kaal/core/internal';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
type Signal = (typeof SIGNALS)[number];

/** One Ctrl-C reaches a process twice when npm passes it on, so a repeat this soon is not a second request. */
const ECHO = 1_000;

/** A stop that is over this soon needs no explaining. */
const NOTICEABLE = 300;

interface Watch {
  readonly instances: Set<Kaal>;
  /** Listeners that were taken off the process, to be called once the instances have drained. */
  readonly held: Record<Signal, NodeJS.SignalsListener[]>;
  readonly listener: (signal: Signal) => void;
  drainingSince?: number;
}

/** One for the process, so that instances and copies of Kaal do not take each other for the app's own handler. */
const WATCH = Symbol.for('kaal.signals');
const current = (): Watch | undefined => Reflect.get(globalThis, WATCH);

/** The listeners of signal-exit, which many libraries load, end the process only when they are alone, as Kaal does. */
function bystanders(): number {
  const emitters = [
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
    Reflect.get(process, '__signal_exit_emitter__'),
  ];
  return emitters.reduce((sum: number, emitter) => sum + (Number(emitter?.count) || 0), 0);
}

function unwatch(watch: Watch): void {
  if (current() !== watch) return;
  Reflect.deleteProperty(globalThis, WATCH);
  for (const signal of SIGNALS) {
    for (const listener of watch.held[signal]) process.on(signal, listener);
    process.off(signal, watch.listener);
  }
}

async function stop(kaal: Kaal, canHurry: boolean): Promise<void> {
  const stopped = kaal.stop();
  if (await within(NOTICEABLE, stopped)) return;
  const { logger, shutdownTimeout } = internalsOf(kaal).settings;
  const hint = canHurry ? ' Press Ctrl-C again to quit now.' : '';
  logger.info({}, `Kaal is waiting up to ${formatDuration(shutdownTimeout)} for the runs in progress.${hint}`);
  await stopped;
}

async function drain(watch: Watch, signal: Signal): Promise<void> {
  const alone = process.listenerCount(signal) - bystanders() <= 1;
  if (watch.drainingSince === undefined) {
    watch.drainingSince = performance.now();
    await Promise.all([...watch.instances].map((kaal) => stop(kaal, alone && signal === 'SIGINT')));
  } else if (performance.now() - watch.drainingSince < ECHO) return;
  if (current() !== watch) return;
  unwatch(watch);
  if (watch.held[signal].length > 0) for (const listener of watch.held[signal]) listener(signal);
  else if (!alone) return;
  // The first process of a container is immune to a signal that it does not handle.
  else if (process.pid === 1) process.exit(128 + constants.signals[signal]);
  else process.kill(process.pid, signal);
}

function watchProcess(): Watch {
  const watch: Watch = {
    instances: new Set(),
    held: { SIGTERM: [], SIGINT: [] },
    listener: (signal) => void drain(watch, signal),
  };
  // First in line, since a `once` listener of the app's can no longer be counted after it has been called.
  for (const signal of SIGNALS) process.prependListener(signal, watch.listener as NodeJS.SignalsListener);
  Reflect.set(globalThis, WATCH, watch);
  return watch;
}

/**
 * Stops the instance on TERM or INT. If the app has no listener of its own, the signal is raised again once every
 * instance has drained, or at once on a second signal. Returns a function that undoes this.
 *
 * With `first`, the listeners that the process has by now wait for the drain: for a framework whose own would exit.
 */
export function drainOnSignals(kaal: Kaal, { first = false } = {}): () => void {
  const watch = current() ?? watchProcess();
  watch.instances.add(kaal);
  for (const signal of first ? SIGNALS : []) {
    for (const listener of process.listeners(signal)) {
      if (listener === watch.listener) continue;
      process.off(signal, listener);
      watch.held[signal].push(listener);
    }
  }
  return () => {
    watch.instances.delete(kaal);
    if (watch.instances.size === 0 && watch.drainingSince === undefined) unwatch(watch);
  };
}
