import type { Run } from '@kaal/core';
import type { VNode } from 'preact';
import { type Json, request } from '../api';
import { count, span } from '../format';
import { useLive } from '../live';
import { Action } from '../parts/action';
import { Card, Empty, Facts, Loaded, PageHead } from '../parts/layout';
import { nameOf, stateOf, tookOf } from '../parts/run-table';
import { Backfill } from '../parts/schedule-actions';
import { JsonText, State, Time } from '../parts/values';
import { go, link, type Place } from '../place';
import { useSession } from '../session';

type Props = { run: Json<Run> };

function Actions({ run }: Props): VNode {
  const { state, key } = run;
  const change = (name: string, done: string) => async (): Promise<string> => {
    await request(`api/runs/${run.id}/${name}`, {});
    if (name === 'discard') go('runs');
    return done;
  };
  if (state === 'waiting' || state === 'running') {
    return (
      <Action
        key="cancel"
        label="Cancel run"
        look="danger"
        question="Cancel this run?"
        act={change('cancel', 'Asked for the run to be cancelled.')}
      >
        <p>
          {state === 'running' ? "Its handler's signal aborts. What it has done stays done." : 'It will not start.'}
        </p>
      </Action>
    );
  }
  return (
    <>
      {(state === 'failed' || state === 'cancelled') && (
        <Action label="Retry" look="primary" act={change('retry', 'The run gets another attempt.')} />
      )}
      {state === 'lost' && (
        <Action
          label="Retry"
          look="primary"
          question="Retry a lost run?"
          act={change('retry', 'The run gets another attempt.')}
        >
          <p>Its node went away mid-run, so some or all of the work may have been done already.</p>
        </Action>
      )}
      {(state === 'missed' || state === 'skipped') && key !== null && (
        <Backfill name={key} from={run.fireTime} to={run.lastFireTime} />
      )}
      <Action label="Discard" look="danger" question="Discard this run?" act={change('discard', 'Discarded the run.')}>
        <p>Its record, payload and errors are deleted. This cannot be undone.</p>
      </Action>
    </>
  );
}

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
            'Next attempt': state === 'waiting' && <Time at={run.runAt} full />,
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
  const live = useLive<Run>(`runs/${/^[0-9a-z]{24}$/.test(id) ? id : '-'}`, 1_500);
  if (live.error?.code === 'NOT_FOUND') {
    const watched = live.data !== undefined && !keepsSuccesses;
    return (
      <Card>
        <Empty title={watched ? 'The run succeeded, or someone discarded it' : 'This run is not on record'}>
          {keepsSuccesses
            ? 'It was discarded, or is past its retention.'
            : 'A run is deleted once it succeeds, unless enableLogDispatchRegistry is set. One that fails is kept.'}{' '}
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
            <Actions run={run} />
          </PageHead>
          {run.reason && <p class={`reason ${run.state}`}>{run.reason}</p>}
          {run.errors.length > 0 && <Errors run={run} />}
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
