import type { VNode } from 'preact';
import type { RunSummary, ScheduleSummary } from '../../contract';
import { type Json, request } from '../api';
import { DAY, plural } from '../format';
import { go } from '../place';
import { useSession } from '../session';
import { Action } from './action';
import { TimeInput } from './time-input';

type Props = { schedule: Json<ScheduleSummary> };

export function PauseOrResume({ schedule: { key, paused, state } }: Props): VNode | null {
  if (state === 'pending') return null;
  const act = async (): Promise<string> => {
    await request(`api/schedules/${paused ? 'resume' : 'pause'}`, { key });
    return paused ? `Resumed ${key}. It goes on from now.` : `Paused ${key} on every node.`;
  };
  return <Action label={paused ? 'Resume' : 'Pause'} act={act} />;
}

export function RunNow({ schedule: { key } }: Props): VNode {
  const act = async (): Promise<string> => {
    go('run', { id: (await request<RunSummary>('api/schedules/trigger', { key })).id });
    return `Added a run of ${key}.`;
  };
  return (
    <Action label="Run now" question={`Run ${key} now?`} act={act}>
      <p>This adds one run. The schedule's own occurrences still fire.</p>
    </Action>
  );
}

export function Backfill({ name, from, to }: { name: string; from?: string; to?: string }): VNode {
  const { now } = useSession();
  const act = async (form: FormData): Promise<string> => {
    const range = { from: form.get('from'), to: form.get('to'), again: form.has('again') };
    const { added } = await request<{ added: number }>('api/schedules/backfill', { key: name, ...range });
    return added === 0
      ? 'That range has no past occurrence that is still to be backfilled.'
      : `Added ${plural(added, 'run')} of ${name}.`;
  };
  return (
    <Action label="Backfill" question={`Backfill ${name}?`} act={act}>
      <p>This adds a run for each occurrence in the range, whether or not it ran on time. 10,000 at most.</p>
      <TimeInput label="From" name="from" at={from ?? now - DAY} />
      <TimeInput label="To" name="to" at={to ?? now} />
      <label class="check">
        <input type="checkbox" name="again" /> Also those that were backfilled before
      </label>
    </Action>
  );
}
