import type { Lease, Limit, NewRun, Outcome, RunRecord, RunState } from '@kaal/core/backend';
import { flag, numberOrNull, quoted, unquoted } from './fields';

function encodeLimits(limits: readonly Limit[]): string {
  let text = '';
  for (const { id, max, window } of limits) text += `${id},${max},${window ?? ''};`;
  return text;
}

function decodeLimits(text: string | undefined): Limit[] {
  if (!text) return [];
  return text
    .slice(0, -1)
    .split(';')
    .map((limit) => {
      const [id = '', max, window] = limit.split(',');
      return { id, max: Number(max), window: numberOrNull(window) };
    });
}

/** What never changes and Lua never reads: the length of the details, a colon, the details, then `=` and the payload. */
function encodeBody({ details, payload }: NewRun): string {
  if (details === null && payload === null) return '';
  return `${details?.length ?? ''}:${details ?? ''}${payload === null ? '' : `=${payload}`}`;
}

/** Appends the two arguments that `takeNewRuns` reads for each run. */
export function pushNewRuns(args: string[], runs: readonly NewRun[]): void {
  for (const run of runs) {
    const { id, state, hold, maxAttempts, priority, runAt, draft, queue, job, key, limits, fireTime, reason } = run;
    args.push(
      `${id}\t${state}\t${hold?.until ?? ''}\t${maxAttempts}\t${priority}\t${runAt}\t${flag(draft)}\t${queue}\t` +
        `${job ?? ''}\t${key ?? ''}\t${encodeLimits(limits)}\t${hold?.id ?? ''}\t${fireTime ?? ''}\t${quoted(reason)}`,
      encodeBody(run),
    );
  }
}

/** Appends the two arguments that the settle script reads for an outcome. */
export function pushOutcome(args: string[], outcome: Outcome): void {
  const { token, state, ifLapsed, refund, forget, runAt, reason, terms, errors } = outcome;
  const rest = terms ? `${terms.queue}\t${terms.maxAttempts}\t${terms.priority}\t${encodeLimits(terms.limits)}` : '\t';
  args.push(
    `${token}\t${state}\t${flag(ifLapsed)}\t${flag(refund)}\t${flag(forget)}\t${runAt ?? ''}\t${quoted(reason)}\t${rest}`,
    errors === undefined ? '' : `=${errors}`,
  );
}

export const leaseArgs = ({ node, token, ttl }: Lease): string[] => [quoted(node), token, String(ttl)];

function decodeRun(id = '', row = '', body = '', errors = ''): RunRecord {
  const field = row.split('\t');
  const colon = body.indexOf(':');
  const detailsEnd = colon + 1 + (colon > 0 ? Number(body.slice(0, colon)) : 0);
  return {
    id,
    state: field[0] as RunState,
    attempt: Number(field[1]),
    token: field[2] || null,
    leaseUntil: numberOrNull(field[3]),
    cancelRequested: field[4] !== '',
    startedAt: numberOrNull(field[5]),
    node: unquoted(field[6]),
    finishedAt: numberOrNull(field[7]),
    createdAt: Number(field[8]),
    maxAttempts: Number(field[9]),
    priority: Number(field[10]),
    runAt: Number(field[11]),
    draft: field[12] !== '',
    queue: field[13] ?? '',
    job: field[14] || null,
    key: field[15] || null,
    limits: decodeLimits(field[16]),
    fireTime: numberOrNull(field[18]),
    reason: unquoted(field[19]),
    details: colon > 0 ? body.slice(colon + 1, detailsEnd) : null,
    payload: body.length > detailsEnd ? body.slice(detailsEnd + 1) : null,
    errors: errors === '' ? null : errors.slice(1),
  };
}

/** Reads what `replyRuns` appended to a reply. */
export function decodeRuns(reply: readonly string[], from = 0): RunRecord[] {
  const runs: RunRecord[] = [];
  for (let at = from; at < reply.length; at += 4) {
    runs.push(decodeRun(reply[at], reply[at + 1], reply[at + 2], reply[at + 3]));
  }
  return runs;
}
