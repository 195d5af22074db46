import { fork } from 'node:child_process';
import { once } from 'node:events';

type Commands = Record<string, (...args: never[]) => unknown>;

/** A child process whose commands are called like functions, one at a time. */
export type Remote<T extends Commands> = {
  [K in keyof T]: (...args: Parameters<T[K]>) => Promise<Awaited<ReturnType<T[K]>>>;
};

/** No command takes this long unless something is stuck. */
const GIVE_UP_AFTER = 5 * 60_000;

/** The processes of one measurement, which all end with it. */
export class Children {
  readonly #ends: (() => Promise<unknown>)[] = [];

  start<T extends Commands>(program: URL): Remote<T> {
    const flags = process.env.BENCH_NODE_FLAGS?.split(' ') ?? [];
    const child = fork(program, { execArgv: ['--expose-gc', ...flags], env: { ...process.env, TZ: 'UTC' } });
    const exited = once(child, 'exit');
    this.#ends.push(() => {
      if (child.connected) child.disconnect();
      return exited;
    });
    const call = async (command: string, args: unknown[]): Promise<unknown> => {
      child.send({ command, args });
      const died = exited.then(() => Promise.reject(new Error(`The process exited during '${command}'.`)));
      const [reply] = await Promise.race([
        once(child, 'message', { signal: AbortSignal.timeout(GIVE_UP_AFTER) }),
        died,
      ]);
      return reply.result;
    };
    return new Proxy({} as Remote<T>, {
      get:
        (_, command: string) =>
        (...args: unknown[]) =>
          call(command, args),
    });
  }

  async end(): Promise<void> {
    await Promise.all(this.#ends.splice(0).map((end) => end()));
  }
}

/** The child's side. A command that throws ends the process, and so the measurement. */
export function serve(commands: Commands): void {
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ command, args }: { command: string; args: never[] }) => {
    process.send?.({ result: await commands[command]?.(...args) });
  });
}
