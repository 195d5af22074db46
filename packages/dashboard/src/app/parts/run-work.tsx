import type { NodeInfo, Page, RunDetail } from '@kaal/core';
import type { VNode } from 'preact';
import type { RunSummary } from '../../contract';
import { type Json, withQuery } from '../api';
import { count, plural, span, stamp } from '../format';
import { useLive } from '../live';
import { link } from '../place';
import { useSession } from '../session';
import { Card, Loaded } from './layout';
import { RunTable } from './run-table';
import { JsonText } from './values';

type Props = { run: Json<RunDetail> };
type Step = Json<RunDetail['steps'][number]>;

const WHY: Record<NonNullable<RunDetail['waitingFor']>, (run: Json<RunDetail>) => string> = {
  time: ({ runAt }) => `It is not due until ${stamp(runAt)}.`,
  slot: () => 'It is due, and the nodes that could take it are busy.',
  node: ({ queue }) => `No live node has its handler and works the queue ${queue}.`,
  pause: ({ queue }) => `The queue ${queue} is paused.`,
  limit: () => 'A concurrency or rate limit is full.',
  turn: () => 'An earlier run of its ordered key has not ended.',
  signal: ({ steps }) => {
    const names = steps.filter(({ kind, endedAt }) => kind === 'signal' && !endedAt).map(({ name }) => name);
    return `It waits for a signal: ${names.join(', ')}.`;
  },
  children: () => 'It waits for its children to end.',
};

export function WhyWaiting({ run }: Props): VNode | null {
  const why = run.waitingFor;
  if (!why) return null;
  return (
    <p class={`reason ${why === 'node' ? 'down' : why === 'pause' ? 'paused' : ''}`}>
      {WHY[why](run)}
      {['node', 'pause', 'limit'].includes(why) && <a href={link('queues')}>See queues and limits</a>}
    </p>
  );
}

/** For a running run. It counts as running until its lease ends, which may be minutes after its node has died. */
export function NodeGone({ run }: Props): VNode | null {
  const { data } = useLive<{ items: NodeInfo[] }>('nodes', 5_000);
  const fresh = useSession().now - Date.parse(run.startedAt ?? '') < 10_000;
  // The list may be older than a node that has just started.
  if (!data || fresh || data.items.some(({ id }) => id === run.node)) return null;
  const fate = run.attempt < run.maxAttempts ? 'tried again' : 'marked lost';
  return <p class="reason down">Its node has no heartbeat. When its lease runs out, the run is {fate}.</p>;
}

export function Progress({ run: { progress, state } }: Props): VNode | null {
  if (!progress) return null;
  const { done, total, message } = progress;
  const amount = done !== undefined && (total ? `${count(done)} of ${count(total)}` : count(done));
  return (
    <Card title="Progress" aside={amount}>
      <div class={`progress ${state}`}>
        {done !== undefined && total !== undefined && <progress aria-label="Progress" value={done} max={total} />}
        {message && <p>{message}</p>}
      </div>
    </Card>
  );
}

export function Steps({ run }: Props): VNode | null {
  const { now } = useSession();
  if (run.steps.length === 0) return null;
  const last = run.finishedAt ? Date.parse(run.finishedAt) : now;
  const endOf = (step: Step): number =>
    step.endedAt ? Date.parse(step.endedAt) : Math.max(last, Date.parse(step.startedAt));
  const from = Math.min(...run.steps.map((step) => Date.parse(step.startedAt)));
  const whole = Math.max(1, ...run.steps.map((step) => endOf(step) - from));
  const share = (ms: number): string => `${(100 * ms) / whole}%`;
  return (
    <Card title="Steps" aside={`${plural(run.steps.length, 'record')} over ${span(whole)}`}>
      {run.steps.map((step) => {
        const began = Date.parse(step.startedAt);
        const tone = step.endedAt ? (step.kind === 'step' ? 'succeeded' : '') : run.finishedAt ? '' : 'running';
        return (
          <details class="step" key={`${step.kind} ${step.name}`}>
            <summary>
              <span class="clipped">
                <strong>{step.name}</strong>
                {step.kind !== 'step' && <span class="tag">{step.kind}</span>}
              </span>
              <span class="bar">
                <span class={tone} style={{ left: share(began - from), width: share(endOf(step) - began) }} />
              </span>
              <span class="muted number">
                {step.endedAt ? span(endOf(step) - began) : run.finishedAt ? 'not ended' : 'waiting'}
              </span>
            </summary>
            <p class="note muted">
              Began at {stamp(began)}.{step.until && ` Until ${stamp(step.until)}.`}
            </p>
            {step.result !== null && <JsonText value={step.result} />}
          </details>
        );
      })}
    </Card>
  );
}

export function Logs({ run: { logs } }: Props): VNode | null {
  if (logs.length === 0) return null;
  return (
    <Card title="Log" aside={plural(logs.length, 'line')}>
      <ol class="log">
        {logs.map(({ at, level, message, fields }, index) => (
          <li key={`${at} ${index}`} class={level}>
            <time dateTime={at} title={stamp(at)} class="muted">
              {stamp(at).slice(11)}
            </time>
            <span>{level}</span>
            <span>
              {message} {fields && <span class="muted">{JSON.stringify(fields)}</span>}
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function Children({ run: { id: parentId } }: Props): VNode {
  const live = useLive<Page<RunSummary>>(withQuery('runs', { parentId, limit: 15 }));
  return (
    <Card title="Children" aside={<a href={link('runs', { parentId })}>See all</a>}>
      <Loaded live={live}>
        {({ items }) =>
          items.length > 0 ? (
            <RunTable runs={items} />
          ) : (
            <p class="empty muted">None is on record. One that succeeds stays only with keep.</p>
          )
        }
      </Loaded>
    </Card>
  );
}
