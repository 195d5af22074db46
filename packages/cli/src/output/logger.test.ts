import { expect, test } from 'vitest';
import { makeLogger } from './logger';

function logged(isTTY: boolean, fields: Record<string, unknown>, message: string): string {
  const lines: string[] = [];
  const logger = makeLogger({}, { isTTY, write: (line) => lines.push(line) });
  logger.debug({}, 'below the level');
  logger.warn(fields, message);
  return lines.join('');
}

test('a terminal gets one escaped line, without passwords', () => {
  const line = logged(true, { key: 'a' }, 'redis://u:secret@h\nforged\u001b[2J');
  expect(line).toMatch(/^[^\n]*WARN.* redis:\/\/u:\*\*\*@h\\nforged\\u001b\[2J .*key=a[^\n]*\n$/);
});

test('anything else gets JSON, whatever the fields hold', () => {
  const line = logged(false, { level: 'forged', big: 1n, err: new Error('redis://u:secret@h') }, 'hello');
  expect(JSON.parse(line)).toMatchObject({
    level: 'warn',
    msg: 'hello',
    big: '1',
    err: { message: 'redis://u:***@h' },
  });
  expect(line).not.toContain('secret');
  const circle: Record<string, unknown> = {};
  circle.self = circle;
  expect(JSON.parse(logged(false, circle, 'round'))).toMatchObject({ msg: 'round' });
});
