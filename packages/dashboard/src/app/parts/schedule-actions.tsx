import type { VNode } from 'preact';
import type { RunSummary, ScheduleSummary } from '../../contract';
import { type Json, request } from '../api';
import { go } from '../place';
import { Action } from './action';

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
