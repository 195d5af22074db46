import type { Lease, Limit, NewRun, Outcome, Placing, RunRecord, RunState, Waits } from '@kaal/core/backend';
import { flag, numberOrNull, quoted, unquoted } from './fields';

type Writable<T> = { -readonly [Field in keyof T]: T[Field] };

/** Each is `id,max,window;`. The id is followed by a colon and the family, and that by `!` if the limit is `whole`. */
export function encodeLimits(limits: readonly Limit[]): string {
  let text = '';
  for (const { id, max, window, family, whole } of limits) {
    text += `${id}${family || whole ? `:${family ?? ''}${whole ? '!' : ''}` : ''},${max},${window ?? ''};`;
  }
  return text;
}

function decodeLimit(text: string): Limit {
  const [name = '', max, window] = text.split(',');
  const [id = '', family, whole] = name.split(/[:!]/);
  const limit: Writable<Limit> = { id, max: Number(max), window: numberOrNull(window) };
  if (family) limit.family = family;
  if (whole !== undefined) limit.whole = true;
  return limit;
}

export const editionOf = (version: string | undefined): string => (version === undefined ? '' : `v${version}`);

function encodePlacing({ line, fair }: Placing): string {
  return `${line?.id ?? ''}\0${line?.merge ? (line.merge.within ?? '-') : ''}\0${fair ?? ''}\0`;
}

const encodeDetails = (details: string | null): string => `${details?.length ?? ''}:${details ?? ''}`;

/** The length of the details, a colon, the details, then `=` and the payload. */
function encodeBody({ details, payload }: NewRun): string {
  if (details === null && payload === null) return '';
  return `${encodeDetails(details)}${payload === null ? '' : `=${payload}`}`;
}

/** Appends the two arguments that `takeNewRuns` reads for each run, or with `alike` those that `enqueueAlike` does. */
export function pushNewRuns(args: string[], runs: readonly NewRun[], alike = false): void {
  let previous = '';
  for (const run of runs) {
    const { id, state, hold, maxAttempts, priority, runAt, queue, job, key, fireTime, reason, parent, report } = run;
    let row =
      `\0${state}\0${hold?.until ?? ''}\0${runAt}\0${priority}\0${maxAttempts}\0` +
      `${run.draft ? '1' : editionOf(run.version)}\0${queue}\0${job ?? ''}\0${key ?? ''}\0${encodeLimits(run.limits)}\0` +
      `${hold?.id ?? ''}\0${fireTime ?? ''}\0${quoted(reason)}\0`;
    if (run.line || run.fair || parent) {
      row += `${encodePlacing(run)}${parent ?? ''}\0${report ? `${report.group}/${report.index}` : ''}\0`;
    }
    const body = encodeBody(run);
    const repeats = alike && row === previous && (body === '') === (args.at(-1) === '');
    args.push(repeats ? id : id + row, body);
    previous = row;
  }
}

function isBareSuccess(outcome: Outcome): boolean {
  for (const field in outcome)
    if (field !== 'id' && field !== 'token' && field !== 'state' && field !== 'forget') return false;
  return outcome.state === 'succeeded';
}

/** Appends what the settle script reads for each outcome: a row, or nothing if that is as the one before, then its texts. */
export function pushOutcomes(args: string[], outcomes: readonly Outcome[]): void {
  let previous = '';
  /** The outcome before, if it is no more than a success. */
  let success: Outcome | undefined;
  for (const outcome of outcomes) {
    const repeats = success?.token === outcome.token && success.forget === outcome.forget;
    success = isBareSuccess(outcome) ? outcome : undefined;
    if (success && repeats) {
      args.push('');
      continue;
    }
    const { token, state, runAt, reason, keep, waits, terms, revision, errors, details, report, entries } = outcome;
    const at = args.push('');
    if (errors !== undefined) args.push('\terrors', `=${errors}`);
    if (details !== undefined) args.push('\tdetails', encodeDetails(details));
    if (report !== undefined) args.push('\treport', report);
    if (entries) for (const [name, data] of entries) args.push(name, data);
    const row =
      `${token}\0${state}\0${flag(outcome.ifLapsed)}\0${flag(outcome.refund)}\0${flag(outcome.forget)}\0${runAt ?? ''}\0` +
      `${quoted(reason)}\0${keep ?? ''}\0${waits ?? ''}\0` +
      (terms
        ? `${terms.queue}\0${terms.maxAttempts}\0${terms.priority}\0${encodeLimits(terms.limits)}\0`
        : '\0\0\0\0') +
      (revision ? `${editionOf(revision.version)}\0${encodePlacing(revision)}` : '\0\0\0\0') +
      `${args.length - at}\0`;
    if (row !== previous) args[at - 1] = row;
    previous = row;
  }
}

export const leaseArgs = ({ node, token, ttl }: Lease): string[] => [quoted(node), token, String(ttl)];

function decodeRun(id = '', row = '', body = '', errors = ''): RunRecord {
  const field = row.split('\0');
  const [flags = '', has = '', edition = '', limits] = [field[4], field[11], field[15], field[19]];
  const colon = body.indexOf(':');
  const detailsEnd = colon + 1 + (colon > 0 ? Number(body.slice(0, colon)) : 0);
  const run: Writable<RunRecord> = {
    id,
    state: field[0] as RunState,
    attempt: Number(field[1]),
    token: field[2] || null,
    leaseUntil: numberOrNull(field[3]),
    cancelRequested: flags.includes('c'),
    startedAt: numberOrNull(field[5]),
    node: unquoted(field[6]),
    finishedAt: numberOrNull(field[7]),
    createdAt: Number(field[8]),
    runAt: Number(field[12]),
    priority: Number(field[13]),
    maxAttempts: Number(field[14]),
    draft: edition === '1',
    queue: field[16] ?? '',
    job: field[17] || null,
    key: field[18] || null,
    limits: limits ? limits.slice(0, -1).split(';').map(decodeLimit) : [],
    fireTime: numberOrNull(field[21]),
    reason: unquoted(field[22]),
    details: colon > 0 ? body.slice(colon + 1, detailsEnd) : null,
    payload: body.length > detailsEnd ? body.slice(detailsEnd + 1) : null,
    errors: errors === '' ? null : errors.slice(1),
  };
  if (edition.startsWith('v')) run.version = edition.slice(1);
  if (flags.includes('r')) run.revising = true;
  if (field[10]) run.waits = field[10] as Waits;
  if (has.includes('e')) run.attached = has.includes('k') ? 'children' : 'entries';
  if (field[24]) run.behind = true;
  if (field[28]) run.parent = field[28];
  return run;
}

/** Reads what `replyRuns` appended to a reply. */
export function decodeRuns(reply: readonly string[], from = 0): RunRecord[] {
  const runs: RunRecord[] = [];
  for (let at = from; at < reply.length; at += 4) {
    runs.push(decodeRun(reply[at], reply[at + 1], reply[at + 2], reply[at + 3]));
  }
  return runs;
}
