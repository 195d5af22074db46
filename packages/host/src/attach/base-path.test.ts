import { expect, test } from 'vitest';
import { basePathOf } from './base-path';

test.each([
  ['/kaal', undefined, '/kaal'],
  ['/kaal/?a=/b', undefined, '/kaal'],
  ['/kaal/', '', '/kaal'],
  ['/health', 'health', ''],
  ['http://shop.test/kaal/kaal/api/runs?key=a/b', 'api/runs', '/kaal/kaal'],
  ['/t/a%2Fb/kaal/api/schedules/x%2fy', 'api/schedules/x/y', '/t/a%2Fb/kaal'],
])('%s less %j is %j', (url, rest, expected) => {
  expect(basePathOf(url, rest)).toBe(expected);
});
