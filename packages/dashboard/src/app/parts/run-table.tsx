import type { VNode } from 'preact';
import type { RunSummary } from '../../contract';
import type { Json } from '../api';
import { count, span } from '../format';
import { link } from '../place';
import { useSession } from '../session';
import { None, State, Time } from './values';

type Summary = Json<RunSummary>;

export const nameOf = (run: Pick<Summary, 'key' | 'job'>): string => run.key ?? run.job ?? '';

export function stateOf(run: Pick<Summary, 'state' | 'attempt'>): string {
  return run.state === 'waiting' && run.attempt > 0 ? 'retrying' : run.state;
}

/** Why it did not succeed, or nothing. */
export function causeOf({ state, reason, lastError }: Summary): string {
  if (state === 'succeeded') return '';
  return reason ?? (lastError ? `${lastError.name}: ${lastError.message}` : '');
}

export function tookOf(run: Pick<Summary, 'state' | 'startedAt' | 'finishedAt'>, now: number): string | null {
  if (!run.startedAt || run.state === 'waiting') return null;
  return span((run.finishedAt ? Date.parse(run.finishedAt) : now) - Date.parse(run.startedAt));
}

export function RunTable({ runs }: { runs: Summary[] }): VNode {
  const { now } = useSession();
  return (
    <table class="runs">
      <thead>
        <tr>
          <th>Schedule or job</th>
          <th>State</th>
          <th>Due</th>
          <th class="number wide">Took</th>
          <th class="number wide">Attempts</th>
          <th class="wide">Queue</th>
          <th class="wide">Node</th>
        </tr>
      </thead>
      <tbody>
        {runs.map((run) => (
          <tr key={run.id}>
            <td class="lead">
              <a class="row-link" href={link('run', { id: run.id })}>
                {nameOf(run)}
              </a>
              {run.count > 1 && <span class="tag">× {count(run.count)}</span>}
              {(run.origin === 'trigger' || run.origin === 'backfill') && <span class="tag">{run.origin}</span>}
              <div class="detail muted">{causeOf(run)}</div>
            </td>
            <td>
              <State is={stateOf(run)} />
            </td>
            <td>
              <Time at={run.state === 'waiting' ? run.runAt : run.fireTime} full />
            </td>
            <td class="number wide">{tookOf(run, now) ?? <None />}</td>
            <td class="number wide">{run.attempt > 0 ? `${run.attempt} of ${run.maxAttempts}` : <None />}</td>
            <td class="wide clipped">{run.queue}</td>
            <td class="wide clipped muted" title={run.node ?? ''}>
              {run.node ?? <None />}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
