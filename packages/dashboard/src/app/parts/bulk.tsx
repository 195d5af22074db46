import type { ComponentChildren, VNode } from 'preact';
import type { Matched } from '../../contract';
import { type Json, request } from '../api';
import { count, plural } from '../format';
import { useAnswer } from '../live';
import { Action } from './action';
import { Facts } from './layout';

type Filter = Readonly<Record<string, string | undefined>>;

/** Each is offered only where every state in view takes it. */
const CHANGES = [
  { change: 'retry', verb: 'Retry', done: 'Retried', states: ['failed', 'lost', 'cancelled'] },
  { change: 'cancel', verb: 'Cancel', done: 'Cancelled', states: ['waiting', 'running'] },
  {
    change: 'discard',
    verb: 'Discard',
    done: 'Discarded',
    states: ['failed', 'lost', 'cancelled', 'missed', 'skipped'],
  },
];

const amount = ({ matched, more }: Json<Matched>): string =>
  more ? `${count(matched)} runs or more` : plural(matched, 'run');

/** The count goes into the form, so that the change leaves alone the runs that came after it. */
function Count({ change, filter }: { change: string; filter: object }): VNode {
  const { data, error } = useAnswer<Matched>(`runs/${change}`, { filter, dryRun: true });
  if (!data) return <p class={error ? 'bad' : 'muted'}>{error?.message ?? 'Counting…'}</p>;
  return (
    <p>
      This applies to <strong>{amount(data)}</strong>, and cannot be undone.
      <input type="hidden" name="newest" value={data.newest ?? ''} />
    </p>
  );
}

export function Bulk(props: { filter: Filter; states: string[]; facts: Record<string, ComponentChildren> }): VNode {
  const filter = { ...props.filter, state: props.states };
  const offered = CHANGES.filter(({ states }) => props.states.every((state) => states.includes(state)));
  return (
    <>
      {offered.map(({ change, verb, done }) => (
        <Action
          key={change}
          label={`${verb} all`}
          look={change === 'retry' ? undefined : 'danger'}
          question={`${verb} every run that matches?`}
          act={async (form) => {
            const newest = form.get('newest');
            if (newest === null) throw new Error('The runs have not been counted yet.');
            if (newest === '') return 'No run matched.';
            const { changed } = await request<{ changed: number }>(`api/runs/${change}`, { filter, newest });
            return `${done} ${plural(changed, 'run')}.`;
          }}
        >
          <Count change={change} filter={filter} />
          <Facts rows={{ State: props.states.join(' or '), ...props.facts }} />
        </Action>
      ))}
    </>
  );
}
