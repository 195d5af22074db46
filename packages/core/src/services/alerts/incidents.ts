// What to tell and when, as pure functions of what is stored. The fields are stored, so they may be added to only.

export type AlertKind = 'failed' | 'lost' | 'missed' | 'overdue' | 'stranded' | 'locks';

/** What is in trouble. `others` stands for whatever there was no room for. */
export interface Subject {
  readonly type: 'schedule' | 'job' | 'queue' | 'monitor' | 'others';
  readonly name: string;
}

/** Trouble that was seen `count` times, last at `at`. */
export interface Sighting extends Subject {
  readonly kind: AlertKind;
  readonly count: number;
  readonly at: number;
  readonly detail: string;
  readonly runId?: string | undefined;
}

/** What one node saw since its last report. */
export interface Report {
  readonly sightings: readonly Sighting[];
  /** The time of each subject's latest success, by {@link subjectId}. */
  readonly successes: readonly (readonly [subject: string, at: number])[];
}

export interface Incident extends Sighting {
  readonly since: number;
  readonly toldAt: number;
  /** `count` when it was last told. */
  readonly told: number;
  readonly succeededAt?: number | undefined;
  /** It began within an hour of a recovery, so its next recovery needs an hour without trouble. */
  readonly flapping?: boolean | undefined;
  /** It is kept for an hour after this, to know whether it flaps. */
  readonly recoveredAt?: number | undefined;
}

export interface Alert extends Sighting {
  readonly status: 'firing' | 'ongoing' | 'recovered';
  readonly since: number;
  readonly toldAt: number;
}

export const HOUR = 3_600_000;
export const MOST_INCIDENTS = 100;
/** An incident that has had neither trouble nor a success for this long is forgotten. A yearly job is told again. */
const FORGET_AFTER = 62 * 24 * HOUR;

export const subjectId = ({ type, name }: Subject): string => `${type} ${name}`;
export const incidentId = (one: Sighting): string => `${one.kind} ${subjectId(one)}`;

/** These hold or not at each look. The other kinds happen, and end with a success. */
const isCondition = ({ kind }: Sighting): boolean => kind === 'overdue' || kind === 'stranded';

/** The sighting as it is filed among those that are `known`. */
export function withRoom(sighting: Sighting, known: ReadonlyMap<string, unknown>): Sighting {
  if (known.size < MOST_INCIDENTS || known.has(incidentId(sighting))) return sighting;
  return { ...sighting, type: 'others', name: '', detail: `${sighting.name}: ${sighting.detail}` };
}

export interface Look {
  readonly now: number;
  readonly reports: readonly Report[];
  /** The conditions that hold now. */
  readonly conditions: readonly Sighting[];
  /** How long trouble must have stayed away for a recovery. */
  readonly calm: number;
}

function sighted(open: Map<string, Incident>, seen: Sighting): Incident {
  const sighting = withRoom(seen, open);
  const old = open.get(incidentId(sighting));
  let next: Incident;
  if (!old || old.recoveredAt !== undefined) {
    next = { ...sighting, since: sighting.at, told: 0, toldAt: 0, flapping: old !== undefined };
  } else if (isCondition(sighting)) next = { ...old, succeededAt: undefined };
  else {
    const succeededAt = old.succeededAt !== undefined && old.succeededAt > sighting.at ? old.succeededAt : undefined;
    next = { ...old, ...(sighting.at >= old.at && sighting), count: old.count + sighting.count, succeededAt };
  }
  open.set(incidentId(next), next);
  return next;
}

function statusOf(incident: Incident, { now, calm }: Look): Alert['status'] | undefined {
  const { at, count, told, toldAt, succeededAt, flapping } = incident;
  if (told === 0) return 'firing';
  const condition = isCondition(incident);
  const quiet = now - (condition ? (succeededAt ?? now) : at);
  if (succeededAt !== undefined && quiet >= (flapping ? HOUR : condition ? 0 : calm)) return 'recovered';
  return now - toldAt >= HOUR && (condition ? succeededAt === undefined : count > told) ? 'ongoing' : undefined;
}

/** The incidents after one more look, and the alerts that it calls for. */
export function advance(incidents: readonly Incident[], look: Look): { incidents: Incident[]; alerts: Alert[] } {
  const { now } = look;
  const kept = incidents.filter((one) => (one.recoveredAt ?? now) > now - HOUR);
  const open = new Map(kept.map((one) => [incidentId(one), one]));
  for (const { sightings, successes } of look.reports) {
    for (const sighting of sightings) sighted(open, sighting);
    const times = new Map(successes);
    for (const [id, one] of open) {
      const succeededAt = times.get(subjectId(one)) ?? Number.NEGATIVE_INFINITY;
      if (!isCondition(one) && succeededAt >= one.at) open.set(id, { ...one, succeededAt });
    }
  }
  const holding = new Set(look.conditions.map((condition) => incidentId(sighted(open, condition))));
  const alerts: Alert[] = [];
  const after = [...open].flatMap(([id, found]): Incident[] => {
    if (found.recoveredAt !== undefined) return [found];
    const over = isCondition(found) ? !holding.has(id) : found.type === 'others' && now - found.at >= HOUR;
    const one = over ? { ...found, succeededAt: found.succeededAt ?? now } : found;
    const status = statusOf(one, look);
    if (!status) return now - Math.max(one.at, one.toldAt) > FORGET_AFTER ? [] : [one];
    const { type, name, kind, count, at, detail, runId, since } = one;
    alerts.push({ type, name, kind, count, at, detail, runId, since, status, toldAt: now });
    return [{ ...one, told: count, toldAt: now, recoveredAt: status === 'recovered' ? now : undefined }];
  });
  return { incidents: after, alerts };
}
