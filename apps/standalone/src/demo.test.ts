import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { audit } from './ledger';

test('the audit finds an occurrence that ran twice and one that never ran', () => {
  const calls = [0, 1, 1, 3].map((second) => ({ key: 'a', fireTime: `2030-01-01T00:00:0${second}.000Z`, pid: 1 }));
  expect(audit(calls, { a: 1_000 })).toEqual({
    twice: ['a at 2030-01-01T00:00:01.000Z'],
    gaps: ['a at 2030-01-01T00:00:02.000Z'],
  });
});

test('the demo kills one of three nodes, and nothing fires twice', { timeout: 150_000 }, async () => {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const { stdout } = await promisify(execFile)('npm', ['run', 'demo'], { cwd });
  expect(stdout.match(/Started with 4 schedules/g)).toHaveLength(3);
  const [, victim, afterwards] = stdout.split(/Killing (node .)/);
  expect(afterwards).toMatch(new RegExp(`fired on (?!${victim})`));
  expect(stdout).toContain('Fired twice: 0\nMissed without a record: 0');
});
