export function percentile(values: readonly number[], fraction: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(fraction * values.length) - 1)];
  if (value === undefined) throw new Error('Nothing was measured.');
  return value;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

/** Milliseconds on a clock that every process of the machine shares. */
export const monotonic = (): number => Number(process.hrtime.bigint()) / 1e6;

export const megabytes = (bytes: number): number => bytes / 1e6;
