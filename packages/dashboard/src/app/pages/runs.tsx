import type { Page } from '@kaal/core';
import type { VNode } from 'preact';
import type { RunSummary } from '../../contract';
import { request, withQuery } from '../api';
import { plural } from '../format';
import { useLive } from '../live';
import { Action } from '../parts/action';
import { Filters } from '../parts/filters';
import { Card, Choices, Empty, Facts, Loaded, PageHead, Pager } from '../parts/layout';
import { RunTable } from '../parts/run-table';
import { HistoryNote } from '../parts/values';
import type { Place } from '../place';

const STATES: [string, string][] = [
  ['', 'All'],
  ['failed,lost', 'Failed or lost'],
  ['missed', 'Missed'],
  ['waiting', 'Waiting'],
  ['running', 'Running'],
  ['succeeded', 'Succeeded'],
  ['skipped', 'Skipped'],
  ['cancelled', 'Cancelled'],
];

const FIELDS = [
  ['key', 'Schedule'],
  ['job', 'Job'],
  ['queue', 'Queue'],
  ['node', 'Node'],
  ['since', 'Since', 'time'],
  ['until', 'Until', 'time'],
] as const;

/** Each is offered only where every state in view takes it. */
const BULK = [
  { change: 'retry', verb: 'Retry', done: 'Retried', states: ['failed', 'lost', 'cancelled'] },
  { change: 'cancel', verb: 'Cancel', done: 'Cancelled', states: ['waiting', 'running'] },
  {
    change: 'discard',
    verb: 'Discard',
    done: 'Discarded',
    states: ['failed', 'lost', 'cancelled', 'missed', 'skipped'],
  },
];

function Bulk({ filter, states, amount }: { filter: Place['params']; states: string[]; amount: string }): VNode {
  const offered = BULK.filter((bulk) => states.every((state) => bulk.states.includes(state)));
  const rows = Object.fromEntries(FIELDS.map(([name, label]) => [label, filter[name] ?? null]));
  return (
    <>
      {offered.map(({ change, verb, done }) => (
        <Action
          key={change}
          label={`${verb} all`}
          look={change === 'retry' ? undefined : 'danger'}
          question={`${verb} every run that matches?`}
          act={async () => {
            const body = { filter: { ...filter, state: states } };
            return `${done} ${plural((await request<{ changed: number }>(`api/runs/${change}`, body)).changed, 'run')}.`;
          }}
        >
          <p>This applies to {amount}, and cannot be undone.</p>
          <Facts rows={{ State: states.join(' or '), ...rows }} />
        </Action>
      ))}
    </>
  );
}

export function Runs({ params }: Pick<Place, 'params'>): VNode {
  const { state, after } = params;
  const filter = Object.fromEntries(FIELDS.map(([name]) => [name, params[name] || undefined]));
  const live = useLive<Page<RunSummary>>(withQuery('runs', { ...filter, state, after, limit: 50 }));
  const shown = live.data?.items.length ?? 0;
  const amount = live.data?.next || after ? 'the runs on every page, not only this one' : plural(shown, 'run');
  const narrowed = state || Object.values(filter).some(Boolean);
  const own: [string, string][] = state && !STATES.some(([value]) => value === state) ? [[state, state]] : [];
  return (
    <>
      <PageHead
        title="Runs"
        badge={<Choices page="runs" params={params} name="state" label="State" choices={[...STATES, ...own]} />}
      >
        {state && shown > 0 && (
          <Bulk key={JSON.stringify(params)} filter={filter} states={state.split(',')} amount={amount} />
        )}
      </PageHead>
      <Card>
        <Filters page="runs" params={params} fields={FIELDS} />
        <Loaded live={live}>
          {({ items, next }) => (
            <>
              {items.length > 0 && <RunTable runs={items} />}
              {items.length === 0 && (
                <Empty title={narrowed ? 'No run matches' : 'No runs yet'}>
                  {narrowed
                    ? 'Names are matched whole, and case counts.'
                    : 'A run appears when a schedule fires or a job is enqueued.'}
                </Empty>
              )}
              <Pager page="runs" params={params} next={next} />
            </>
          )}
        </Loaded>
        {(!state || state === 'succeeded') && <HistoryNote />}
      </Card>
    </>
  );
}
