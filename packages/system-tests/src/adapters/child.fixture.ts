import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { until } from '@kaal/test-servers';
import { onTestFinished } from 'vitest';

/** A Node process that ends, with any children of its own, when the test does. */
export function startNode(args: string[], { cwd = import.meta.dirname, env = {}, program = process.execPath } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|VITEST.*|TEST)$/.test(name));
  const child = spawn(program, args, {
    cwd,
    detached: true,
    env: { ...Object.fromEntries(inherited), NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', ...env },
  });
  let output = '';
  let closed = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  child.stdin.on('error', () => {});
  const ended = once(child, 'close').then(([code, signal]) => {
    closed = true;
    return { code, signal };
  });
  onTestFinished(async () => {
    if (!closed) process.kill(-child.pid, 'SIGKILL');
    await ended;
  });
  return {
    child,
    ended,
    output: () => output,
    async printed(text: string, timeout = 45_000) {
      await until(() => closed || output.includes(text), { timeout }).catch(() => {});
      if (!output.includes(text)) throw new Error(`The process did not print '${text}', but:\n${output}`);
    },
  };
}

export type Child = ReturnType<typeof startNode>;

/** The fire times, in order, that these processes' handlers printed after `words`. */
export function timesAfter(words: string, children: Child[]): number[] {
  const line = new RegExp(`${words} (\\d{4}-[\\d:.T-]+Z)`, 'g');
  return children.flatMap(({ output }) => [...output().matchAll(line)].map(([, time]) => Date.parse(time))).sort();
}

/** The distinct gaps between times. A double shows as 0, and a miss as twice the period. */
export function gaps(times: number[]): number[] {
  return [...new Set(times.slice(1).map((time, index) => time - times[index]))];
}
