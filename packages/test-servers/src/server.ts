import { killTree, signal } from './process-tree.js';
import type { Command, Launched, Sandbox } from './sandbox.js';
import { until } from './until.js';

/** A throwaway server on 127.0.0.1. It ends with the process that started it. */
export interface Server {
  readonly url: string;
  readonly port: number;
  /** Changes with each restart. */
  readonly pid: number;
  /** Ends the server and deletes its data. Safe to call twice. */
  stop(): Promise<void>;
  /** SIGKILL for its whole process tree. The data is kept. */
  kill(): Promise<void>;
  /** Starts it again on the same port and data. One that is still running is shut down first. */
  restart(): Promise<void>;
}

export interface ServerOptions {
  /** More command-line arguments for the server. They override the defaults. */
  args?: readonly string[];
  /** Whether each write is synced to disk. Default: false, which is quicker. */
  durable?: boolean;
}

interface ServerSpec extends Command {
  url: string;
  port: number;
  /** What the server prints once it serves. Unlike an answer on the port, it cannot come from another server. */
  ready: RegExp;
  /** What shuts it down before a restart. Default: SIGTERM. */
  shutdownSignal?: NodeJS.Signals;
}

/** The password of every user that these servers are given. */
export const PASSWORD = 'kaal-test-s3cret';

async function end(current: Launched, how: NodeJS.Signals): Promise<void> {
  if (current.running() && how !== 'SIGKILL') {
    signal(current.pid, how);
    // A test may have left it frozen.
    signal(current.pid, 'SIGCONT');
    // One that does not shut down in time is killed below.
    await until(() => !current.running(), { timeout: 20_000 }).catch(() => undefined);
  }
  if (current.running()) await killTree(current.pid);
  current.child.ref();
  await current.ended;
}

async function boot(sandbox: Sandbox, spec: ServerSpec): Promise<Launched> {
  const launched = await sandbox.launch(spec);
  try {
    await until(() => !launched.running() || spec.ready.test(launched.output()), {
      timeout: 100_000,
      label: `it to print ${spec.ready}`,
    });
    if (!launched.running()) throw new Error('It exited.');
    return launched;
  } catch (error) {
    await end(launched, sandbox.endSignal);
    const reason = (error as Error).message;
    throw new Error(`${spec.file} did not start on port ${spec.port}. ${reason}\n${launched.output().slice(-4000)}`);
  }
}

/** Starts a server, which owns the sandbox from here on. */
export async function startServer(sandbox: Sandbox, spec: ServerSpec): Promise<Server> {
  let current = await boot(sandbox, spec).catch(async (error: unknown) => {
    await sandbox.remove();
    throw error;
  });
  let stopped = false;
  // One change at a time, so that a stop during a restart leaves nothing running.
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = (change: () => Promise<void>) => () => {
    const done = queue.then(change);
    queue = done.catch(() => undefined);
    return done;
  };
  return {
    url: spec.url,
    port: spec.port,
    get pid() {
      return current.pid;
    },
    kill: inTurn(() => end(current, 'SIGKILL')),
    restart: inTurn(async () => {
      if (stopped) throw new Error(`${spec.file} was stopped and its data deleted. Use kill() before restart().`);
      await end(current, spec.shutdownSignal ?? 'SIGTERM');
      current = await boot(sandbox, spec);
    }),
    stop: inTurn(async () => {
      stopped = true;
      await end(current, sandbox.endSignal);
      await sandbox.remove();
    }),
  };
}
