import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import type { ScheduleContext } from '@kaal/core';
import { redact, within } from '@kaal/core/internal';

const LONGEST_LINE = 8_192;
const TAIL = 1_000;
/** From TERM to KILL. */
const GRACE = 5_000;
/** A process that the command left in the background may hold its pipes open for good. */
const LAST_OUTPUT = 1_000;
const GROUP_POLL = 50;
const WINDOWS = process.platform === 'win32';

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals | 0): boolean {
  if (pid === undefined) return false;
  if (WINDOWS) {
    if (signal !== 0) spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => {});
    return false;
  }
  try {
    return process.kill(-pid, signal);
  } catch {
    return false;
  }
}

/** Commands have process groups of their own, so nothing else would end them when this process exits. */
const live = new Set<ChildProcess>();

function killLive(): void {
  for (const child of live) signalGroup(child, 'SIGKILL');
}

function eachLine(stream: Readable, take: (line: string) => void): void {
  let rest = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = (rest + chunk).split(/[\r\n]+/);
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE) [lines[lines.length], rest] = [rest, ''];
    for (const line of lines) if (line !== '') take(redact(line));
  });
  stream.on('end', () => rest !== '' && take(redact(rest)));
}

/** Runs a command through the shell. On abort, it settles only once the whole process group has ended or been killed. */
export async function runCommand(
  command: string,
  run: ScheduleContext,
  { cwd, env }: { cwd: string; env: NodeJS.ProcessEnv },
): Promise<void> {
  run.signal.throwIfAborted();
  const child = spawn(command, {
    cwd,
    shell: true,
    detached: !WINDOWS,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...env,
      KAAL_KEY: run.key,
      KAAL_FIRE_TIME: run.fireTime.toISOString().replace('.000Z', 'Z'),
      KAAL_IDEMPOTENCY_KEY: run.idempotencyKey,
    },
  });
  await once(child, 'spawn');
  let tail = '';
  eachLine(child.stdout, (line) => run.logger.info({ stream: 'stdout' }, line));
  eachLine(child.stderr, (line) => {
    tail = `${tail}\n${line}`.slice(-TAIL);
    run.logger.warn({ stream: 'stderr' }, line);
  });
  const closed = new Promise((resolve) => child.once('close', resolve));
  let killed: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;
  const abort = (): void => {
    signalGroup(child, 'SIGTERM');
    killed = new Promise((resolve) => {
      timer = setTimeout(() => resolve(void signalGroup(child, 'SIGKILL')), GRACE);
    });
  };
  if (run.signal.aborted) abort();
  else run.signal.addEventListener('abort', abort);
  if (live.add(child).size === 1) process.on('exit', killLive);
  try {
    const [code, signal] = await once(child, 'exit');
    await within(LAST_OUTPUT, closed);
    while (killed && signalGroup(child, 0)) if (await within(GROUP_POLL, killed)) break;
    if (code === 0) return;
    run.signal.throwIfAborted();
    const ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
    throw new Error(`The command ${ending}${tail ? `: ${tail.trim()}` : '.'}`);
  } finally {
    clearTimeout(timer);
    run.signal.removeEventListener('abort', abort);
    live.delete(child);
    if (live.size === 0) process.off('exit', killLive);
  }
}
