import { parseArgs } from 'node:util';

const { values } = parseArgs({
  options: {
    store: { type: 'string' },
    work: { type: 'string' },
    only: { type: 'string' },
    scale: { type: 'string', default: '1' },
    soak: { type: 'boolean', default: false },
  },
});

const scale = Number(values.scale);
if (!(scale > 0 && scale <= 1)) throw new Error(`--scale: '${values.scale}' is not above 0 and at most 1.`);

export const soaking: boolean = values.soak;

/** A count, made smaller by `--scale` for a trial run. */
export const sized = (count: number): number => Math.ceil(count * scale);

/** The same, as a title shows it. */
export const shown = (count: number): string => sized(count).toLocaleString('en');

/** Those that the option lists, or all if it is not given. */
export function chosen<T extends string>(option: 'store' | 'work' | 'only', all: readonly T[]): T[] {
  const wanted = values[option]?.split(',');
  const unknown = wanted?.find((name) => !all.some((known) => known === name));
  if (unknown !== undefined) throw new Error(`--${option}: '${unknown}' is not one of ${all.join(', ')}.`);
  return all.filter((name) => wanted?.includes(name) ?? true);
}
