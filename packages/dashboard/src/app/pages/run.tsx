import type { RunDetail } from '@kaal/core';
import type { VNode } from 'preact';
import type { Json } from '../api';
import { count, span } from '../format';
import { useLive } from '../live';
import { Card, Empty, Facts, Loaded, PageHead } from '../parts/layout';
import { RunActions } from '../parts/run-actions';
import { nameOf, stateOf, tookOf } from '../parts/run-table';
import { Children, Logs, NodeGone, Progress, Steps, WhyWaiting } from '../parts/run-work';
import { JsonText, State, Time } from '../parts/values';
import { link, type Place } from '../place';
import { useSession } from '../session';

type Props = { run: Json<RunDetail> };

function Errors({ run }: Props): VNode {
  return (
    <Card title="Attempts with errors" aside="newest first">
      {run.errors.toReversed().map((error, index) => (
        <details class="attempt" key={`${error.attempt} ${error.at}`} open={index === 0}>
          <summary>
            <strong>Attempt {error.attempt}</strong>
            <span class="bad">
              {error.name}: {error.message} {error.code && <code>{error.code}</code>}
            </span>
            <span class="muted">
              <Time at={error.at} />
            </span>
          </summary>
          <pre>{error.stack ?? 'It has no stack trace.'}</pre>
        </details>
      ))}
    </Card>
  );
}

function Details({ run }: Props): VNode {
  const { now } = useSession();
  const { key, job, queue, node, startedAt, state } = run;
  const ran = state !== 'missed' && state !== 'skipped';
  return (
    <div class="columns">
      <Card title="What">
        <Facts
          rows={{
            Schedule: key && <a href={link('schedule', { key })}>{key}</a>,
            Job: job && <a href={link('runs', { job })}>{job}</a>,
            Queue: <a href={link('runs', { queue })}>{queue}</a>,
            Parent: run.parentId && <a href={link('run', { id: run.parentId })}>{run.parentId}</a>,
            Priority: run.priority !== 0 && run.priority,
            Origin: run.origin,
            Id: <code>{run.id}</code>,
            'Idempotency key': <code>{run.idempotencyKey}</code>,
            'Unique key': run.uniqueKey && <code>{run.uniqueKey}</code>,
          }}
        />
      </Card>
      <Card title="When and where">
        <Facts
          rows={{
            'Fire time': <Time at={run.fireTime} full />,
            Through: run.count > 1 && <Time at={run.lastFireTime} full />,
            Occurrences: run.count > 1 && count(run.count),
            Due: state === 'waiting' && run.waitingFor !== 'signal' && run.waitingFor !== 'children' && (
              <Time at={run.runAt} full />
            ),
            Started: startedAt && <Time at={startedAt} full />,
            Lateness: startedAt && state !== 'waiting' && span(Date.parse(startedAt) - Date.parse(run.runAt)),
            Took: tookOf(run, now),
            Attempts: ran && `${run.attempt} of ${run.maxAttempts}`,
            Node: node && <a href={link('runs', { node })}>{node}</a>,
          }}
        />
      </Card>
    </div>
  );
}

export function RunPage({ params: { id = '' } }: Pick<Place, 'params'>): VNode {
  const { keepsSuccesses } = useSession().status;
  const live = useLive<RunDetail>(`runs/${/^[0-9a-z]{24}$/.test(id) ? id : '-'}`, 1_000);
  if (live.error?.code === 'NOT_FOUND') {
    const watched = live.data !== undefined && !keepsSuccesses;
    return (
      <Card>
        <Empty title={watched ? 'The run succeeded, or someone discarded it' : 'This run is not on record'}>
          {keepsSuccesses
            ? 'It was discarded, or is past its retention.'
            : 'A run is deleted once it succeeds, unless keep or enableLogDispatchRegistry is set. One that fails is kept.'}{' '}
          <a href={link('runs')}>See all runs</a>.
        </Empty>
      </Card>
    );
  }
  return (
    <Loaded live={live}>
      {(run) => (
        <>
          <PageHead title={`Run of ${nameOf(run)}`} badge={<State is={stateOf(run)} />}>
            <RunActions run={run} />
          </PageHead>
          {run.reason && <p class={`reason ${run.state}`}>{run.reason}</p>}
          <WhyWaiting run={run} />
          {run.state === 'running' && <NodeGone run={run} />}
          <Progress run={run} />
          {run.errors.length > 0 && <Errors run={run} />}
          {run.result !== null && (
            <Card title="Result">
              <JsonText value={run.result} />
            </Card>
          )}
          <Steps run={run} />
          {run.steps.some(({ kind }) => kind === 'children') && <Children run={run} />}
          <Logs run={run} />
          <Details run={run} />
          {run.payload !== undefined && (
            <Card title="Payload">
              <JsonText value={run.payload} />
            </Card>
          )}
        </>
      )}
    </Loaded>
  );
}
