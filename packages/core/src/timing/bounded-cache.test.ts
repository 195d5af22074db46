import { expect, it } from 'vitest';
import { BoundedCache } from './bounded-cache';

it('keeps what is in use and forgets the rest', () => {
  const cache = new BoundedCache<number, number>(10);
  const computed: number[] = [];
  const get = (key: number) => cache.get(key, () => computed.push(key));
  for (let key = 1; key <= 20; key++) {
    get(0);
    get(key);
  }
  get(1);
  expect(computed.filter((key) => key <= 1)).toEqual([0, 1, 1]);
});
