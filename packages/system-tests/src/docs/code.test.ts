import { beforeAll, expect, test } from 'vitest';
import { allPages, blocksOf } from './pages.fixture';
import { typeFaults } from './type-check.fixture';

const FAULTY = [
  '```ts',
  '// lib/kaal.ts',
  "import { createKaal } from '@kaal/core';",
  'export const kaal = createKaal();',
  '```',
  '1. In a list:',
  '   ```ts',
  "   import { kaal } from './lib/kaal';",
  "   await kaal.enqueue('remind', {}, { delay: 10 });",
  '   ```',
  '```ts',
  'createKaal();',
  '```',
].join('\n');

const pages = allPages();
let faults: string[];

beforeAll(() => {
  faults = typeFaults([...pages, { path: 'faulty.md', text: FAULTY }]);
}, 300_000);

test('every TypeScript block compiles against the built packages', () => {
  expect(pages.flatMap((page) => blocksOf(page, ['ts']))).not.toEqual([]);
  expect(faults.filter((fault) => !fault.startsWith('faulty.md'))).toEqual([]);
});

test('a wrong option and a missing import are reported by page and line', () => {
  expect(faults.filter((fault) => fault.startsWith('faulty.md')).sort()).toEqual([
    expect.stringMatching(/^faulty.md:12: Cannot find name 'createKaal'/),
    expect.stringMatching(/^faulty.md:9: Type '(10|number)' is not assignable/),
  ]);
});
