import { createKaal, type KaalOptions, memoryBackend } from '@kaal/core';
import { manualClock } from '@kaal/core/testing';
import { transformSync } from 'esbuild';
import { onTestFinished } from 'vitest';
import { blocksOf, readPage } from './pages.fixture';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs a page's examples as they stand, on one backend and one manual clock. */
export function examplesOf(page: string) {
  const clock = manualClock('2030-01-01T00:00:00Z');
  const shared = { clock, backend: memoryBackend({ clock }), logger: false } as const;
  const { path, text } = readPage(`docs/${page}`);

  /** Gives the exports of the first block under the heading. `declared` has what the block only declares. */
  async function run(heading: string, declared: Record<string, unknown> = {}, options: KaalOptions = {}) {
    const at = text.indexOf(`# ${heading}\n`);
    const [block] = at === -1 ? [] : blocksOf({ path, text: text.slice(at) }, ['ts']);
    if (!block) throw new Error(`${path} has no example under '${heading}'.`);
    const body = transformSync(block.code, { loader: 'ts', format: 'esm' })
      .code.replace(/^import .*$/gm, '')
      .replace(/^export \{/m, 'return {');
    const scope = {
      ...declared,
      createKaal(given: KaalOptions) {
        const kaal = createKaal({ ...shared, ...given, ...options });
        onTestFinished(() => kaal.stop());
        return kaal;
      },
    };
    return AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
  }

  /** The same on two nodes, both started. It gives the first one's exports. */
  async function onTwoNodes(...args: Parameters<typeof run>) {
    const nodes = [await run(...args), await run(...args)];
    for (const { kaal } of nodes) await kaal.start();
    return nodes[0];
  }

  return { clock, run, onTwoNodes };
}

export const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, n) => make(n));
