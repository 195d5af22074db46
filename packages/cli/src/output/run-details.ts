import type { RunDetail } from '@kaal/core';
import { formatTime, table } from './text';

const WHY: Record<NonNullable<RunDetail['waitingFor']>, (run: RunDetail) => string> = {
  time: ({ runAt }) => `it is not due until ${formatTime(runAt)}`,
  slot: () => 'the nodes that could take it are busy',
  node: ({ queue }) => `no live node has its handler and works the queue '${queue}'`,
  pause: ({ queue }) => `the queue '${queue}' is paused`,
  limit: () => 'a concurrency or rate limit is full',
  turn: () => 'an earlier run of its ordered key has not ended',
  signal: () => "'kaal signal' sends one",
  children: ({ id }) => `'kaal runs --parent ${id}' lists them`,
};

/** `nodeGone`: it counts as running, but its node has no heartbeat. */
export function runDetails(run: RunDetail, nodeGone: boolean): string[] {
  const { waitingFor, progress, parentId, result } = run;
  const amount = [progress?.done, progress?.total].filter((part) => part !== undefined).join(' of ');
  const fate = run.attempt < run.maxAttempts ? 'tried again' : 'marked lost';
  const facts = table([
    ['Run', run.id],
    ['Schedule', run.key],
    ['Job', run.job],
    ['State', run.reason ? `${run.state}: ${run.reason}` : run.state],
    ...(waitingFor ? [['Waiting for', `${waitingFor}: ${WHY[waitingFor](run)}`]] : []),
    ...(progress ? [['Progress', `${amount} ${progress.message ?? ''}`.trim()]] : []),
    ...(parentId ? [['Parent', parentId]] : []),
    ['Queue', run.queue],
    ['Fire time', formatTime(run.fireTime)],
    ['Started', run.startedAt && formatTime(run.startedAt)],
    ['Finished', run.finishedAt && formatTime(run.finishedAt)],
    ['Node', nodeGone ? `${run.node} has no heartbeat. When its lease runs out, the run is ${fate}.` : run.node],
    ['Attempt', `${run.attempt} of ${run.maxAttempts}`],
    ['Payload', JSON.stringify(run.payload) ?? null],
    ...(result === null ? [] : [['Result', JSON.stringify(result)]]),
    ...run.steps.map(({ name, kind, endedAt }) => [
      'Step',
      `${name} (${kind}): ${endedAt ? `ended at ${formatTime(endedAt)}` : 'not ended'}`,
    ]),
    ...run.logs.map(({ at, level, message }) => ['Log', `${formatTime(at)} ${level} ${message}`]),
    ...run.errors.map((error) => ['Error', error.message]),
  ]);
  const stack = run.errors.at(-1)?.stack;
  return stack ? [...facts, '', ...stack.split('\n')] : facts;
}
