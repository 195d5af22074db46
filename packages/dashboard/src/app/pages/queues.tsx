import type { VNode } from 'preact';
import type { QueueState } from '../../contract';
import { type Json, request } from '../api';
import { count, span } from '../format';
import { useLive } from '../live';
import { Action } from '../parts/action';
import { Card, Loaded, PageHead } from '../parts/layout';
import { Limits } from '../parts/limits';
import { None, State } from '../parts/values';
import { link } from '../place';
import { useSession } from '../session';

const IDLE_DEFAULT = {
  queue: 'default',
  paused: false,
  waiting: 0,
  delayed: 0,
  running: 0,
  oldestWaitingAt: null,
  unworked: false,
};

function Row({ queue, paused, unworked, waiting, delayed, running, oldestWaitingAt }: Json<QueueState>): VNode {
  const { now } = useSession();
  const act = async (): Promise<string> => {
    await request(`api/queues/${paused ? 'resume' : 'pause'}`, { queue });
    return `${paused ? 'Resumed' : 'Paused'} the queue ${queue}.`;
  };
  return (
    <tr>
      <td class="lead">
        <a class="row-link" href={link('runs', { queue, ...(waiting + delayed > 0 && { state: 'waiting' }) })}>
          {queue}
        </a>
        {unworked && <div class="cause bad">No live node works this queue.</div>}
      </td>
      <td>
        <State is={paused ? 'paused' : unworked ? 'unworked' : 'active'} />
      </td>
      <td class="number" data-label="Waiting">
        {count(waiting)}
      </td>
      <td class="number" data-label="Oldest wait">
        {oldestWaitingAt ? span(now - Date.parse(oldestWaitingAt)) : <None />}
      </td>
      <td class="number" data-label="Running">
        {count(running)}
      </td>
      <td class="number" data-label="Delayed">
        {count(delayed)}
      </td>
      <td class="row-actions">
        <div class="actions">
          <Action
            label={paused ? 'Resume' : 'Pause'}
            question={paused ? undefined : `Pause the queue ${queue}?`}
            act={act}
          >
            <p>No node starts a run from it until it is resumed. Runs at work finish, and new ones wait.</p>
          </Action>
        </div>
      </td>
    </tr>
  );
}

export function Queues(): VNode {
  const live = useLive<{ items: QueueState[] }>('queues');
  return (
    <>
      <PageHead title="Queues" />
      <Card>
        <Loaded live={live}>
          {({ items }) => (
            <table>
              <thead>
                <tr>
                  <th>Queue</th>
                  <th>State</th>
                  <th class="number">Waiting</th>
                  <th class="number">Oldest wait</th>
                  <th class="number">Running</th>
                  <th class="number">Delayed</th>
                  <th aria-label="Actions" />
                </tr>
              </thead>
              <tbody>
                {(items.some(({ queue }) => queue === 'default') ? items : [IDLE_DEFAULT, ...items]).map((stats) => (
                  <Row key={stats.queue} {...stats} />
                ))}
              </tbody>
            </table>
          )}
        </Loaded>
        <p class="note muted">Other queues are listed while they are paused or have unfinished runs.</p>
      </Card>
      <Limits />
    </>
  );
}
