import { BEFORE_GATE, digest } from '../format/lanes';
import type { Session } from '../query/session';
import type { Candidate } from './admission';
import { type Entry, RECHECK_AFTER } from './entries';
import { fronts } from './lane-reader';
import type { Usage } from './limits';
import { limitsOf } from './run-columns';

export const GATE = 'gate/';

/**
 * The runs at one gate have one lane, one schedule and the same limits, so all of them can start or none. Its entry's id
 * says when a claim must next look at it. It may have several entries, and has one for as long as it has runs.
 */
export interface Gate extends Pick<Candidate, 'job' | 'schedule_key' | 'limits'> {
  readonly name: string;
}

export function gateFor({ lane, job, schedule_key, limits }: Candidate): Gate {
  return { name: lane + BEFORE_GATE + digest(`${limits} ${schedule_key ?? ''}`), job, schedule_key, limits };
}

export const gateOf = ({ data }: Pick<Entry, 'data'>): Gate => JSON.parse(String(data));

export const gatesOf = (lane: string): string => `${GATE}${digest(lane)}/`;

const padded = (count: number): string => String(count).padStart(16, '0');

/** What the ids of a lane's gates sort by: one that was timed before a change of size comes before any time after it. */
export const timed = (lane: string, resizes: number, at: number): string =>
  `${gatesOf(lane)}${padded(resizes)}/${padded(at)}`;
export const timeOf = (id: string): number => Number(id.split('/')[3]);

export function gateEntry(gate: Gate, resizes: number, at: number, now: number): Entry {
  const [lane = '', suffix] = gate.name.split(BEFORE_GATE);
  return { id: `${timed(lane, resizes, at)}/${suffix}`, data: JSON.stringify(gate), ends_at: now + RECHECK_AFTER };
}

/** When a closed gate's windows have all opened. One that waits only for a run to end has 0, and every claim looks at it. */
export function nextLook(gate: Gate, usage: Usage): number {
  return Math.max(
    0,
    ...usage
      .closed(limitsOf(gate))
      .map((limit) => usage.opensAt(limit))
      .filter(Number.isFinite),
  );
}

/** The ids of the entries whose gate has a run. */
export async function occupiedGates(db: Session, entries: readonly Pick<Entry, 'id' | 'data'>[]): Promise<Set<string>> {
  const found = await fronts(db, [...new Set(entries.map((entry) => gateOf(entry).name))], 1);
  const names = new Set(found.map(({ lane }) => lane));
  return new Set(entries.filter((entry) => names.has(gateOf(entry).name)).map(({ id }) => id));
}
