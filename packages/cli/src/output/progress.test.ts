import { expect, test, vi } from 'vitest';
import { withProgress } from './progress';

test('a terminal sees the progress, which is then cleared, and a pipe sees nothing', async () => {
  vi.stubEnv('TERM', 'xterm');
  const written = [];
  const stream = { isTTY: true, columns: 80, write: (text) => written.push(text) };
  await withProgress(
    () => '7 done',
    () => vi.waitUntil(() => written.length > 0, 10_000),
    stream,
  );
  expect([written[0], written.at(-1)]).toEqual([expect.stringContaining('7 done ('), '\r\u001b[K']);
  written.length = 0;
  const timer = vi.spyOn(globalThis, 'setInterval');
  await withProgress(
    () => '7 done',
    async () => {},
    { ...stream, isTTY: false },
  );
  expect([written, timer.mock.calls]).toEqual([[], []]);
});
