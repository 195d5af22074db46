import { expect, test } from 'vitest';
import { withoutUnused } from './unused';

const LEAF = 'local function leaf() return 1 end\n';
const BRANCH = '-- Calls the leaf.\nlocal function branch(a)\n  if a then\n\n    return leaf()\n  end\nend\n';
const LOOP = 'local function loop()\n  return loop() + leaf()\nend\n';
const STATE = 'local state = {}\n';

test.each([
  ['return branch()', LEAF + BRANCH + STATE],
  ['local later = { leaf }', LEAF + STATE],
  ['return loop', LEAF + STATE + LOOP],
  ['-- No branch here.\nreturn leaves', STATE],
])('a script that ends in %j keeps what that reaches', (main, kept) => {
  expect(withoutUnused(LEAF + BRANCH + STATE + LOOP + main)).toBe(kept + main);
});

test('a function whose end is not plain to see stays, with what follows it', () => {
  const lua = `local function odd() return 1 end -- Unused.\n${STATE}if state then\n  state = nil\nend\n`;
  expect(withoutUnused(lua)).toBe(lua);
});
