/** The most items, and roughly the most characters of JSON, in one call to the backend. */
export const BATCH_ITEMS = 1_000;
export const BATCH_CHARACTERS = 2_000_000;

/** Splits items into batches that the backend can take in one call, keeping their order. */
export function* inBatches<T>(
  items: Iterable<T>,
  size: (item: T) => number = () => 0,
  most = BATCH_ITEMS,
): Generator<T[]> {
  let batch: T[] = [];
  let characters = 0;
  for (const item of items) {
    batch.push(item);
    characters += size(item);
    if (batch.length >= most || characters >= BATCH_CHARACTERS) {
      yield batch;
      [batch, characters] = [[], 0];
    }
  }
  if (batch.length > 0) yield batch;
}
