import { expect, test } from 'vitest';
import { redact } from './redact';

test.each([
  ['No answer from postgres://app:hunter2@db/shop.', 'No answer from postgres://app:***@db/shop.'],
  ['redis://:hunter2@a and amqp://u:p@ss/w@b', 'redis://:***@a and amqp://u:***@b'],
  ['mysql://db/shop?password=hunter2&ssl=true', 'mysql://db/shop?password=***&ssl=true'],
  ['host=db password=hunter2 user=app', 'host=db password=*** user=app'],
  ["PGPASSWORD='hunter 2' pg_dump", 'PGPASSWORD=*** pg_dump'],
  ['Mail ada@example.com about https://example.com:8443/a', 'Mail ada@example.com about https://example.com:8443/a'],
])('%s', (text, hidden) => expect(redact(text)).toBe(hidden));
