import type { ContenderName, StoreName } from './contenders/contender';
import { shown } from './options';
import type { BlockedResult, KeysResult, NewcomerResult, ParkedResult } from './scenarios/backlogs';
import type { BurstResult } from './scenarios/burst';
import type { IdleResult } from './scenarios/growth';
import type { Throughput } from './scenarios/jobs';
import type { PagesResult } from './scenarios/pages';
import type { PickupResult } from './scenarios/pickup';

/** What one contender measured on one store. Only Kaal has the fields after `children`. */
export interface Measured {
  readonly store: StoreName;
  readonly name: ContenderName;
  burst10k?: BurstResult;
  burst100?: BurstResult;
  throughput?: Throughput;
  callers?: number;
  latency?: number;
  steps?: number;
  children?: number;
  pickup?: PickupResult;
  blocked?: BlockedResult;
  newcomer?: NewcomerResult;
  keys?: KeysResult;
  parked?: ParkedResult;
  pages?: PagesResult;
  mixed?: BurstResult;
  alone?: BurstResult;
  burst100k?: BurstResult;
  alone100k?: BurstResult;
  idle1k?: IdleResult;
  idle1m?: IdleResult;
}

/** A row of the comparison. */
export interface Work {
  readonly title: string;
  readonly unit: 'ms' | '/s';
  value(measured: Measured): number | undefined;
}

export const WORKS: readonly Work[] = [
  { title: `${shown(10_000)} schedules due at once, p99`, unit: 'ms', value: (m) => m.burst10k?.p99 },
  { title: `${shown(100)} schedules due at once, p99`, unit: 'ms', value: (m) => m.burst100?.p99 },
  { title: `Drain ${shown(50_000)} empty jobs`, unit: '/s', value: (m) => m.throughput?.drain },
  { title: 'Enqueue them, 1,000 a call', unit: '/s', value: (m) => m.throughput?.enqueue },
  { title: 'Enqueue one a call, from 200 callers', unit: '/s', value: (m) => m.callers },
  { title: 'One job, enqueue to start, median', unit: 'ms', value: (m) => m.latency },
  { title: `Steps of ${shown(2_000)} runs with five each`, unit: '/s', value: (m) => m.steps },
  { title: `${shown(10_000)} children of one parent`, unit: '/s', value: (m) => m.children },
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
