import type { RunDetail } from '@kaal/core';
import type { VNode } from 'preact';
import { type Json, request } from '../api';
import { fromJsonInput } from '../format';
import { go } from '../place';
import { Action } from './action';
import { Backfill } from './backfill';

type Props = { run: Json<RunDetail> };

function Signal({ run }: Props): VNode {
  const awaited = run.steps.find(({ kind, endedAt }) => kind === 'signal' && !endedAt);
  const act = async (form: FormData): Promise<string> => {
    const name = String(form.get('name'));
    await request(`api/runs/${run.id}/signal`, { name, data: fromJsonInput(String(form.get('data')), 'The data') });
    return `Sent the signal ${name}.`;
  };
  return (
    <Action label="Send signal" look={awaited && 'primary'} question="Send this run a signal?" act={act}>
      <label>
        Name
        <input name="name" defaultValue={awaited?.name} autocapitalize="off" required />
      </label>
      <label>
        Data (JSON, optional)
        <textarea name="data" rows={3} spellcheck={false} />
      </label>
    </Action>
  );
}

export function RunActions({ run }: Props): VNode {
  const { state, key } = run;
  const change = (name: string, done: string) => async (): Promise<string> => {
    await request(`api/runs/${run.id}/${name}`, {});
    if (name === 'discard') go('runs');
    return done;
  };
  if (state === 'waiting' || state === 'running') {
    const sleeps = run.steps.some(({ kind, endedAt }) => kind === 'sleep' && !endedAt);
    return (
      <>
        {run.waitingFor === 'time' && !sleeps && (
          <Action label="Run now" look="primary" act={change('reschedule', 'The run is due now.')} />
        )}
        <Signal run={run} />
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
      </>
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
