import { integer } from '../basics/options/checks';
import { invalid, readOptions } from '../basics/options/read-options';
import type { RunContext } from '../model/runs/context';
import { ThreadPool } from './thread-pool';

function moduleUrl(given: unknown): string {
  const text = given instanceof URL ? given.href : given;
  if (typeof text === 'string' && /^file:/i.test(text) && URL.canParse(text)) return text;
  if (typeof text === 'string' && process.getBuiltinModule('node:path').isAbsolute(text)) {
    return process.getBuiltinModule('node:url').pathToFileURL(text).href;
  }
  const expected = "a file: URL such as new URL('./resize.js', import.meta.url), or an absolute path";
  throw invalid('The module for inThread()', text, expected);
}

/**
 * A job's handler that calls a module's default export in a worker thread, so that the app keeps answering. A timeout,
 * a cancel or a lost lease ends the thread. At most `threads` runs work at once (default 1), and the others wait.
 *
 * @example
 * kaal.job('resize', inThread<string>(new URL('./resize.js', import.meta.url), { threads: 2 }), { timeout: '1m' });
 */
export function inThread<Payload = unknown, Result = unknown>(
  module: URL | string,
  options?: { threads?: number },
): (payload: Payload, run: RunContext) => Promise<Result> {
  const { threads = 1 } = readOptions(options, { threads: integer(1, 256) }, 'inThread()');
  const pool = new ThreadPool(moduleUrl(module), threads);
  return (payload, run) => pool.use(run.signal, (thread) => thread.work(payload, run)) as Promise<Result>;
}
