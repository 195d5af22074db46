import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

export const eventually = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 45_000, interval: 50 });

export const config = (body: string, options = '') =>
  `import { createKaal } from '@kaal/core';\nconst kaal = createKaal({ ${options} });\n${body}\nexport default kaal;\n`;

/** A folder with these files, in which the built command runs. */
export function project(files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'kaal-cli-'));
  symlinkSync(join(PACKAGE, 'node_modules'), join(cwd, 'node_modules'));
  const write = (name: string, content: string) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('KAAL_')));
  const endings: (() => Promise<unknown>)[] = [];
  onTestFinished(async () => {
    await Promise.all(endings.map((end) => end()));
    rmSync(cwd, { recursive: true, force: true });
  });

  function launch(...args: string[]) {
    const child = spawn(process.execPath, [join(PACKAGE, 'bin/kaal.js'), ...args], {
      cwd,
      detached: true,
      env: { ...env, KAAL_TICK_INTERVAL: '200ms', TZ: 'Asia/Tokyo' },
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    let open = true;
    /** Waits for every process that holds the pipes, a supervisor's children among them. */
    const closed = new Promise<typeof output & { code: number | null }>((resolve) =>
      child.on('close', (code) => {
        open = false;
        resolve({ code, ...output });
      }),
    );
    endings.push(() => {
      if (open) process.kill(-Number(child.pid), 'SIGKILL');
      return closed;
    });
    const logs = (pattern: RegExp) =>
      output.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line))
        .filter(({ msg }) => pattern.test(msg));
    const logged = (pattern: RegExp, count = 1) =>
      eventually(() => {
        if (logs(pattern).length < count) throw new Error(`No ${pattern} in:\n${output.stdout}${output.stderr}`);
        return logs(pattern);
      });
    return { child, output, closed, logs, logged };
  }

  const run = (...args: string[]) => launch(...args).closed;
  const json = async (...args: string[]) => JSON.parse((await run(...args, '--json')).stdout);
  return { cwd, write, launch, run, json };
}
