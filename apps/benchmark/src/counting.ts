const BATCH = 1_000;
const PATIENCE = 240_000;

/** Goes through the numbers below `count`, 1,000 to a call. */
export async function inBatches(count: number, call: (indexes: number[]) => Promise<unknown>): Promise<void> {
  for (let from = 0; from < count; from += BATCH) {
    await call(Array.from({ length: Math.min(BATCH, count - from) }, (_, offset) => from + offset));
  }
}

/** Makes `count` calls from so many callers, each of which waits for one call before it makes the next. */
export async function fromCallers(callers: number, count: number, call: () => Promise<unknown>): Promise<void> {
  let left = count;
  const caller = async (): Promise<void> => {
    while (left-- > 0) await call();
  };
  await Promise.all(Array.from({ length: callers }, caller));
}

/** A count of events, which one caller at a time may wait for. */
export class Tally {
  count = 0;
  #wanted: { count: number; reached(): void } | undefined;

  add(): void {
    if (++this.count === this.#wanted?.count) this.#wanted.reached();
  }

  async reaches(count: number): Promise<void> {
    if (this.count >= count) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((reached, reject) => {
      this.#wanted = { count, reached };
      timer = setTimeout(() => reject(new Error(`Only ${this.count} of ${count} calls came.`)), PATIENCE);
    }).finally(() => clearTimeout(timer));
  }

  expect(count: number): void {
    if (this.count !== count) throw new Error(`Expected ${count} calls, but there were ${this.count}.`);
  }
}
