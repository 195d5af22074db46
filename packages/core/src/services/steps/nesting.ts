import { AsyncLocalStorage } from 'node:async_hooks';

interface Inside {
  readonly owner: object;
  readonly name: string;
  open: boolean;
}

const inside = new AsyncLocalStorage<Inside>();
let underWay = 0;

/** The step of this owner whose function the caller is in, if any. */
export function enclosingStep(owner: object): string | undefined {
  const step = inside.getStore();
  return step?.owner === owner && step.open ? step.name : undefined;
}

export async function asStep<T>(owner: object, name: string, work: () => T): Promise<Awaited<T>> {
  const step = { owner, name, open: true };
  underWay++;
  try {
    return await inside.run(step, work);
  } finally {
    step.open = false;
    // While it is enabled, every promise in the process costs more. Not every runtime can turn it off.
    if (--underWay === 0) {
      try {
        inside.disable();
      } catch {}
    }
  }
}
