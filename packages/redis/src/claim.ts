import type { Claim, Claimed, RunRecord } from '@kaal/core/backend';
import { lostPayloads } from './evictions';
import { flag, numberOrNull } from './fields';
import { claimScript } from './lua/claim';
import { decodeRuns, editionOf, leaseArgs } from './run-codec';
import type { ScriptRunner } from './script-runner';

/** Past this many thousand delayed runs falling due at once, a claim takes the best of those that it has brought in. */
const MOST_DEFERRALS = 50;

interface Progress {
  readonly runs: RunRecord[];
  deferrals: number;
  queue: string;
  place: string;
  /** The keys of the callbacks that the last round asked about. */
  questions: readonly string[];
}

function lines(numbers: Iterable<readonly [name: string, number: number]>): string {
  let text = '';
  for (const [name, number] of numbers) text += `${name}\t${number}\n`;
  return text;
}

/** The claim, less what earlier rounds took. Only the queue in which they stopped can be served again. */
function roundArgs(claim: Claim, { runs, deferrals, queue, place, questions }: Progress): string[] {
  const slots = new Map(claim.slots);
  const shares = new Map<string, number>();
  const held = new Map<string, number>();
  for (const [name, share] of claim.shares) {
    shares.set(name, share.max);
    for (const [key, count] of share.held) held.set(`${name}\t${key}`, count);
  }
  for (const run of runs) {
    if ((run.draft ? '' : run.queue) !== queue) continue;
    slots.set(queue, (slots.get(queue) ?? claim.otherSlots) - 1);
    if (run.key !== null) held.set(`${queue}\t${run.key}`, (held.get(`${queue}\t${run.key}`) ?? 0) + 1);
  }
  return [
    ...leaseArgs(claim.lease),
    flag(deferrals < MOST_DEFERRALS),
    queue,
    place,
    String(claim.otherSlots),
    String(claim.otherShare),
    flag(claim.callbacks.size > 0),
    Array.from(claim.jobs, (job) => `${job}\t${editionOf(claim.versions?.get(job))}\n`).join(''),
    lines(slots),
    lines(shares),
    lines(held),
    lines(questions.map((key) => [key, claim.callbacks.has(key) ? 1 : 0])),
  ];
}

/**
 * Claims in rounds, so that no script keeps Redis for long. One is the rule; another follows when a round has used up
 * its budget, or must know which of the callbacks next in line the node has.
 */
export async function claimRuns(
  scripts: ScriptRunner,
  claim: Claim,
  report: (message: string) => void,
): Promise<Claimed> {
  const progress: Progress = { runs: [], deferrals: 0, queue: '', place: '', questions: [] };
  const { runs } = progress;
  for (;;) {
    // An error is passed on even after earlier rounds: this one may have leased runs, and only then does the node look.
    const reply = await scripts.once<string[]>(claimScript, roundArgs(claim, progress));
    runs.push(...decodeRuns(reply, 2));
    const [status, nextAt, queue = '', place = '', questions, robbed, outdated] = (reply[1] ?? '').split('\n');
    if (Number(robbed) > 0) report(lostPayloads(Number(robbed)));
    if (status === 'done') return { runs, nextAt: numberOrNull(nextAt), ...(outdated && { outdated: true }) };
    if (status === 'again') progress.deferrals++;
    else Object.assign(progress, { queue, place, questions: questions ? questions.split('\t') : [] });
  }
}
