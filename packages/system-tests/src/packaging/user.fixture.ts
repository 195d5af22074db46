import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { until } from '@kaal/test-servers';
import { onTestFinished } from 'vitest';
import { blocksOf as blocksIn, ROOT, readPage } from '../docs/pages.fixture';

export const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

// What would lead a child back into the repository, or to a server that is not the test's.
const LEAKS = /^(npm_(?!config_(registry|cache|userconfig)$)|NODE_(PATH|ENV|OPTIONS)$|KAAL_|GIT_|INIT_CWD$)|_URL$/;
const BASE = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name))),
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.startsWith(ROOT))
    .join(':'),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_yes: 'false',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** A folder outside the repository, and what a user does in it. */
export function userFolder(path: string, variables: Record<string, string> = {}) {
  mkdirSync(path, { recursive: true });
  const options = (env: object) => ({ cwd: path, env: { ...BASE, ...variables, ...env } });

  /** Resolves to stdout. A failure rejects with all the output. */
  const run = (file: string, args: string[], env = {}) =>
    new Promise<string>((resolve, reject) => {
      const child = execFile(file, args, { ...options(env), maxBuffer: 2 ** 25 }, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      );
      child.stdin?.end();
    });

  return {
    path,
    run,
    node: (...args: string[]) => run(process.execPath, args),
    write(files: Record<string, string | object>) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(path, name)), { recursive: true });
        writeFileSync(join(path, name), typeof content === 'string' ? content : JSON.stringify(content));
      }
    },
    /** Starts a server for the length of the test, and waits until `url` answers. */
    async serve(args: string[], url: string, env = {}) {
      const child = spawn(process.execPath, args, options(env));
      let output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
      const closed = once(child, 'close');
      onTestFinished(async () => {
        child.kill('SIGKILL');
        await closed;
      });
      await until(async () => child.exitCode !== null || (await fetch(url)), { timeout: 120_000 });
      if (child.exitCode !== null) throw new Error(`${args.join(' ')} ended:\n${output}`);
    },
  };
}

export type UserFolder = ReturnType<typeof userFolder>;

/** A page's code blocks in these languages, in order. */
export function blocksOf(page: string, ...languages: string[]) {
  return blocksIn(readPage(`docs/${page}`), languages).map(({ code }) => code);
}

/** Throws if the text lacks `from`, so that a changed page cannot aim the test at a port that is not its own. */
export function replaced(text: string, changes: Record<string, string>) {
  return Object.entries(changes).reduce((code, [from, to]) => {
    if (!code.includes(from)) throw new Error(`Expected to find ${from} in:\n${code}`);
    return code.replace(from, to);
  }, text);
}
