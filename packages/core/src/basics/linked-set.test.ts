import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinkedSet } from './linked-set';

test('a linked set holds what a Set would, in the same order', () => {
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat(5))), (steps) => {
    const items = Array.from({ length: 6 }, (_, number) => ({ number }));
    const [linked, set] = [new LinkedSet(), new Set()];
    for (const [adding, which] of steps) {
      const item = items[which];
      if (!adding) for (const each of [linked, set]) each.delete(item);
      else if (!set.has(item)) for (const each of [linked, set]) each.add(item);
      expect(items.map((one) => linked.has(one))).toEqual(items.map((one) => set.has(one)));
      expect(linked.size).toBe(set.size);
      expect(Array.from(linked, ({ number }) => number)).toEqual(Array.from(set, ({ number }) => number));
    }
  });
  fc.assert(property, { seed: 1 });
});
