import type { ContenderName, StoreName } from './contenders/contender';
import type { BurstResult } from './scenarios/burst';
import type { IdleResult } from './scenarios/growth';

import type { Throughput } from './scenarios/jobs';

/** What one contender measured on one store. Only Kaal has the fields after `latency`. */
export interface Measured {
  readonly store: StoreName;
  readonly name: ContenderName;
  burst10k?: BurstResult;
  burst100?: BurstResult;
  throughput?: Throughput;
  latency?: number;
  mixed?: BurstResult;
  alone?: BurstResult;
  smallHeap?: BurstResult;
  burst100k?: BurstResult;
  idle1k?: IdleResult;
  idle1m?: IdleResult;
}

/** A row of the comparison. */
export interface Work {
  readonly title: string;
  readonly unit: 'ms' | '/s';
  /** How many times better than the best peer Kaal aims to be. */
  readonly goal: number;
  value(measured: Measured): number | undefined;
}

export const WORKS: readonly Work[] = [
  { title: '10,000 schedules due at once, p99', unit: 'ms', goal: 10, value: (m) => m.burst10k?.p99 },
  { title: '100 schedules due at once, p99', unit: 'ms', goal: 4, value: (m) => m.burst100?.p99 },
  { title: 'Drain 50,000 empty jobs', unit: '/s', goal: 2, value: (m) => m.throughput?.drain },
  { title: 'Enqueue them, 1,000 a call', unit: '/s', goal: 1.5, value: (m) => m.throughput?.enqueue },
  { title: 'One job, enqueue to start, median', unit: 'ms', goal: 1, value: (m) => m.latency },
];

export const STORE_TITLES: Record<StoreName, string> = {
  redis: 'Redis',
  postgres: 'PostgreSQL',
  mysql: 'MariaDB',
  sqlite: 'SQLite',
};

export function figure(value: number | undefined, unit: 'ms' | '/s' | 'MB'): string {
  if (value === undefined) return '';
  const digits = (number: number, most: number): string =>
    number.toLocaleString('en', { maximumSignificantDigits: most });
  if (unit === '/s') return `${digits(value, 3)}/s`;
  return unit === 'ms' && value >= 1_000
    ? `${digits(value / 1_000, 3)} s`
    : `${digits(value, value < 10 ? 2 : 3)} ${unit}`;
}
