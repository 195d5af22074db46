import type { ContenderName } from './contenders/contender';
import { shown } from './options';
import { figure, type Measured, STORE_TITLES, WORKS } from './results';
import { BLOCKED, DASHBOARD, FLOW, GROWTH, PICKUP, type Row } from './rows';
import type { SoakResult } from './scenarios/growth';

function table([head = [], ...rows]: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Kaal beside the best of its rivals. A ratio above 1 is in Kaal's favour, and none is rounded up. */
function beside(results: readonly Measured[], isRival: (name: ContenderName) => boolean, head: string[]): string {
  const rows = WORKS.flatMap((work) =>
    results.flatMap((kaal) => {
      const own = work.value(kaal);
      const rivals = results.filter((one) => one.store === kaal.store && isRival(one.name) && work.value(one));
      if (kaal.name !== 'Kaal' || own === undefined || rivals.length === 0) return [];
      const values = rivals.flatMap((rival) => work.value(rival) ?? []);
      const ratio = work.unit === 'ms' ? Math.min(...values) / own : own / Math.max(...values);
      const others = rivals.map(
        ({ name }, i) => `${name === 'Release' ? '' : `${name} `}${figure(values[i], work.unit)}`,
      );
      const digits = ratio < 2 ? 2 : 1;
      const against = `${(Math.floor(ratio * 10 ** digits) / 10 ** digits).toFixed(digits)}×`;
      return [[work.title, STORE_TITLES[kaal.store], figure(own, work.unit), others.join(', '), against]];
    }),
  );
  return table([['Work', 'Store', 'Kaal', ...head], ...rows]);
}

function byStore(results: readonly Measured[], rows: readonly Row[], titles = STORE_TITLES): string {
  const own = results.filter((result) => result.name === 'Kaal' && rows.some(([, cell]) => cell(result)));
  const filled = rows.filter(([, cell]) => own.some(cell)).map(([title, cell]) => [title, ...own.map(cell)]);
  return table([['Kaal', ...own.map(({ store }) => titles[store])], ...filled]);
}

export function tables(results: readonly Measured[]): string {
  const everyStore = WORKS.map((work): Row => [work.title, (measured) => figure(work.value(measured), work.unit)]);
  const isPeer = (name: ContenderName): boolean => name !== 'Kaal' && name !== 'Release';
  const sections = {
    'Beside other libraries': beside(results, isPeer, ['Peers', 'Against the best']),
    'On each backend': byStore(results, everyStore),
    'Beside version 0.1.0': beside(results, (name) => name === 'Release', ['0.1.0', 'Against it']),
    'A job from another process, without notifications': byStore(results, PICKUP, {
      ...STORE_TITLES,
      postgres: 'PostgreSQL behind PgBouncer',
    }),
    [`Beside ${shown(1_000)} → ${shown(100_000)} runs that cannot start`]: byStore(results, BLOCKED),
    'Keys and parked runs': byStore(results, FLOW),
    [`The dashboard's pages, with 10,000 → ${shown(1_000_000)} kept runs`]: byStore(results, DASHBOARD),
    Growth: byStore(results, GROWTH),
  };
  return Object.entries(sections)
    .flatMap(([title, text]) => (text ? [`## ${title}`, text] : []))
    .join('\n\n');
}

export function soakTable(soaks: readonly (SoakResult & Pick<Measured, 'store'>)[]): string {
  const rows = soaks.map(({ store, handled, samples }) => [
    STORE_TITLES[store],
    handled.toLocaleString('en'),
    samples.map(({ heap }) => heap.toFixed(1)).join(', '),
    samples.map(({ rss }) => rss.toFixed(0)).join(', '),
  ]);
  return table([['Store', 'Jobs handled', 'Heap after collection, MB by minute', 'Resident, MB by minute'], ...rows]);
}
