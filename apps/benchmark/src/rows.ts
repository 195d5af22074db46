import { shown } from './options';
import { figure, type Measured } from './results';
import { PAGES } from './scenarios/pages';

/** A row of a table whose columns are stores. */
export type Row = readonly [title: string, cell: (measured: Measured) => string];

const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;

function change(values: readonly (number | undefined)[] | undefined, unit: 'ms' | '/s' | 'MB'): string {
  const [from, to] = values ?? [];
  if (from === undefined || to === undefined) return '';
  return `${figure(from, unit)} → ${figure(to, unit)} (${times(to / from)})`;
}

export const PICKUP: readonly Row[] = [
  ['From enqueue to start in an idle process, median', (m) => figure(m.pickup?.wait, 'ms')],
  ["That process's CPU time in each idle second", (m) => figure(m.pickup?.cpu, 'ms')],
  ['Its transactions (PostgreSQL) or statements (MariaDB) then', (m) => figure(m.pickup?.requests, '/s')],
];

const OBSTACLES = { limit: 'under a full limit', pause: 'in a paused queue', handler: 'with no handler' } as const;

export const BLOCKED: readonly Row[] = (['job', 'stats'] as const).flatMap((what) =>
  (['limit', 'pause', 'handler'] as const).map(
    (obstacle): Row => [
      `${what === 'job' ? 'One job' : '`queues.stats()`'}, beside runs ${OBSTACLES[obstacle]}`,
      (m) =>
        change(
          m.blocked?.[obstacle].map((result) => result[what]),
          'ms',
        ),
    ],
  ),
);

const keyed = (option: 'fair' | 'ordered'): Row => [
  `Drain ${shown(100_000)} runs, each with its own \`${option}\` key (against plain jobs)`,
  ({ keys }) => (keys ? `${figure(keys[option], '/s')} (${times(keys[option] / keys.plain)})` : ''),
];

const parked = (title: string, field: 'job' | 'rate' | 'heap' | 'rss', unit: 'ms' | '/s' | 'MB'): Row => [
  `${title}, beside 0 → ${shown(100_000)} parked runs`,
  (m) =>
    change(
      m.parked?.map((result) => result[field]),
      unit,
    ),
];

export const FLOW: readonly Row[] = [
  [`Runs that start before a newcomer, behind ${shown(100_000)} \`fair\` runs`, (m) => `${m.newcomer?.ahead ?? ''}`],
  ['From the first free slot to its start', (m) => figure(m.newcomer?.wait, 'ms')],
  keyed('fair'),
  keyed('ordered'),
  parked('One job', 'job', 'ms'),
  parked('Plain jobs enqueued and run', 'rate', '/s'),
  parked('Heap after collection', 'heap', 'MB'),
  parked('Resident memory', 'rss', 'MB'),
];

export const DASHBOARD: readonly Row[] = Object.keys(PAGES).map((page) => [page, (m) => change(m.pages?.[page], 'ms')]);

const idleRow = (title: string, cell: (idle: NonNullable<Measured['idle1k']>) => string): Row => [
  `${title}, beside ${shown(1_000)} → ${shown(1_000_000)} schedules and runs`,
  ({ idle1k, idle1m }) => (idle1k && idle1m ? `${cell(idle1k)} → ${cell(idle1m)}` : ''),
];

export const GROWTH: readonly Row[] = [
  [`${shown(10_000)} different expressions in mixed zones, p99`, (m) => figure(m.mixed?.p99, 'ms')],
  [
    `${shown(100_000)} due at once, p99 (against ${shown(10_000)})`,
    ({ burst100k: big, burst10k: small }) =>
      figure(big?.p99, 'ms') + (big && small ? ` (${times(big.p99 / small.p99)})` : ''),
  ],
  ...(
    [
      [10_000, 'alone', 'burst10k'],
      [100_000, 'alone100k', 'burst100k'],
    ] as const
  ).flatMap(([size, one, three]): Row[] => [
    [`Longest event-loop stall in a burst of ${shown(size)}, one node`, (m) => figure(m[one]?.stall, 'ms')],
    ['The same with three nodes', (m) => figure(m[one] && m[three]?.stall, 'ms')],
  ]),
  [`Process start to running, ${shown(10_000)} declared schedules`, (m) => figure(m.alone?.startUp, 'ms')],
  ['Resident memory then', (m) => figure(m.alone?.rss, 'MB')],
  ['Its peak through three bursts', (m) => figure(m.alone?.peakRss, 'MB')],
  idleRow('Backend calls a second', (idle) => idle.calls.toFixed(1)),
  idleRow('Median lateness', (idle) => figure(idle.lateness, 'ms')),
  idleRow('Resident memory', (idle) => figure(idle.rss, 'MB')),
  idleRow('Slowest dashboard request', (idle) => figure(Math.max(...Object.values(idle.pages)), 'ms')),
];
