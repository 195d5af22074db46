import fc from 'fast-check';

/** A field in the syntax that every cron shares: a star, a step, or a list of values and rising ranges. */
function plainField(min: number, max: number): fc.Arbitrary<string> {
  const value = fc.integer({ min, max });
  const step = fc.integer({ min: 2, max: max - min });
  const range = fc.tuple(value, value).map(([a, b]) => `${Math.min(a, b)}-${Math.max(a, b)}`);
  const item = fc.oneof(
    value.map(String),
    range,
    fc.tuple(range, step).map((parts) => parts.join('/')),
  );
  return fc.oneof(
    fc.constant('*'),
    step.map((size) => `*/${size}`),
    fc.array(item, { minLength: 1, maxLength: 3 }).map(String),
  );
}

/** Six fields, with L and # among the days. A few of them can never fire. */
export const expressions: fc.Arbitrary<string> = fc
  .tuple(
    fc.oneof(fc.constant('0'), plainField(0, 59)),
    plainField(0, 59),
    plainField(0, 23),
    fc.oneof(fc.constant('*'), plainField(1, 31), fc.constantFrom('L', 'LW', '1W', '15W', '28W')),
    fc.oneof(fc.constant('*'), plainField(1, 12)),
    fc.oneof(fc.constant('*'), plainField(0, 6), fc.constantFrom('5L', '0L', '1#1', '3#5', '6#2')),
  )
  .map((fields) => fields.join(' '));
