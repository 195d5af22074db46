import { figure, type Measured, STORE_TITLES, WORKS } from './results';
import type { IdleResult, SoakResult } from './scenarios/growth';

function table([head = [], ...rows]: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function comparison(results: readonly Measured[]): string {
  const rows = WORKS.flatMap((work) =>
    results.flatMap((kaal) => {
      const own = work.value(kaal);
      const peers = results.filter((peer) => peer.store === kaal.store && peer.name !== 'Kaal');
      const values = peers.flatMap((peer) => work.value(peer) ?? []);
      if (kaal.name !== 'Kaal' || own === undefined || values.length === 0) return [];
      const ratio = work.unit === 'ms' ? Math.min(...values) / own : own / Math.max(...values);
      const others = peers.map((peer) => `${peer.name} ${figure(work.value(peer), work.unit)}`).join(', ');
      const shown = `${(Math.floor(ratio * 10) / 10).toFixed(1)}×`;
      const goal = `${work.goal}×${ratio < work.goal ? ', not met' : ''}`;
      return [[work.title, STORE_TITLES[kaal.store], figure(own, work.unit), others, shown, goal]];
    }),
  );
  return table([['Work', 'Store', 'Kaal', 'Peers', 'Against the best', 'Goal'], ...rows]);
}

type Row = readonly [title: string, cell: (measured: Measured) => string];

function byStore(results: readonly Measured[], rows: readonly Row[]): string {
  const own = results.filter((result) => result.name === 'Kaal' && rows.some(([, cell]) => cell(result)));
  const head = ['Kaal', ...own.map(({ store }) => STORE_TITLES[store])];
  return table([head, ...rows.map(([title, cell]) => [title, ...own.map(cell)])]);
}

const idleRow = (title: string, cell: (idle: IdleResult) => string): Row => [
  `${title}, beside 1,000 → 1,000,000 schedules and runs`,
  ({ idle1k, idle1m }) => (idle1k && idle1m ? `${cell(idle1k)} → ${cell(idle1m)}` : ''),
];

const GROWTH: readonly Row[] = [
  ['10,000 different expressions in mixed zones, p99', (m) => figure(m.mixed?.p99, 'ms')],
  [
    '100,000 due at once, p99 (against 10,000)',
    ({ burst100k: big, burst10k: small }) =>
      big && small ? `${figure(big.p99, 'ms')} (${(big.p99 / small.p99).toFixed(1)}×)` : '',
  ],
  ['Longest event-loop stall in that burst', (m) => figure(m.burst100k?.stall, 'ms')],
  ['Longest event-loop stall in bursts of 10,000, one node', (m) => figure(m.alone?.stall, 'ms')],
  ['The same with three nodes', (m) => figure(m.alone && m.burst10k?.stall, 'ms')],
  ['Process start to running, 10,000 declared schedules', (m) => figure(m.alone?.startUp, 'ms')],
  ['Resident memory then', (m) => figure(m.alone?.rss, 'MB')],
  ['Its peak through three bursts', (m) => figure(m.alone?.peakRss, 'MB')],
  ['That peak with `--max-semi-space-size=16`', (m) => figure(m.smallHeap?.peakRss, 'MB')],
  idleRow('Backend calls a second', (idle) => idle.calls.toFixed(1)),
  idleRow('Median lateness', (idle) => figure(idle.lateness, 'ms')),
  idleRow('Resident memory', (idle) => figure(idle.rss, 'MB')),
  idleRow('Slowest dashboard request', (idle) => figure(Math.max(...Object.values(idle.pages)), 'ms')),
];

export function tables(results: readonly Measured[]): string {
  const everyStore = WORKS.map((work): Row => [work.title, (measured) => figure(work.value(measured), work.unit)]);
  const alone = results.filter((result) => result.store === 'mysql' || result.store === 'sqlite');
  return [comparison(results), byStore(alone, everyStore), byStore(results, GROWTH)].join('\n\n');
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
