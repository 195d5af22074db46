import type { Page } from '@kaal/core';
import type { VNode } from 'preact';
import type { Looked, RunSummary } from '../../contract';
import { withQuery } from '../api';
import { useLive } from '../live';
import { Bulk } from '../parts/bulk';
import { Filters } from '../parts/filters';
import { Card, Choices, Empty, Loaded, PageHead, Pager } from '../parts/layout';
import { RunTable } from '../parts/run-table';
import { HistoryNote, LookedNote } from '../parts/values';
import { link, type Place } from '../place';

type Found = Page<RunSummary> & { looked?: Looked };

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
  ['search', 'Search'],
] as const;

/** Without it, the runs of a quiet queue or a new node would be sought among all that are kept. */
const SCAN = 5_000;

const PLACES = { '': 'Anywhere', name: 'Id or name', error: 'Error', payload: 'Payload' };

export function Runs({ params }: Pick<Place, 'params'>): VNode {
  const { state, after, search, group, parentId } = params;
  const typed = Object.fromEntries(FIELDS.map(([name]) => [name, params[name]?.trim() ? params[name] : undefined]));
  const filter = { ...typed, in: (typed.search && params.in) || undefined, group, parentId };
  const scan = typed.queue || typed.node ? SCAN : undefined;
  const searching = search || group || (scan && state !== 'waiting' && state !== 'running');
  const live = useLive<Found>(
    withQuery('runs', { ...filter, state, scan, after, limit: 50 }),
    searching ? 15_000 : 3_000,
  );
  const facts = {
    ...Object.fromEntries(FIELDS.map(([name, label]) => [label, typed[name] ?? null])),
    'Error group': group ?? null,
    Parent: parentId ?? null,
  };
  const narrowed = state || Object.values(filter).some(Boolean);
  const own: [string, string][] = state && !STATES.some(([value]) => value === state) ? [[state, state]] : [];
  return (
    <>
      <PageHead
        title="Runs"
        badge={<Choices page="runs" params={params} name="state" label="State" choices={[...STATES, ...own]} />}
      >
        {state && !!live.data?.items.length && (
          <Bulk key={JSON.stringify(params)} filter={filter} states={state.split(',')} facts={facts} />
        )}
      </PageHead>
      {group && (
        <p class="reason">
          These are the runs of one group of failures. <a href={link('failures')}>See all groups</a>
        </p>
      )}
      {parentId && (
        <p class="reason">
          These are the children of one run. <a href={link('run', { id: parentId })}>See the parent</a>
        </p>
      )}
      <Card>
        <Filters page="runs" params={params} fields={FIELDS}>
          <label key={params.in} class="place">
            In
            <select name="in">
              {Object.entries(PLACES).map(([value, text]) => (
                <option key={value} value={value} {...{ defaultSelected: value === (params.in ?? '') }}>
                  {text}
                </option>
              ))}
            </select>
          </label>
        </Filters>
        <Loaded live={live}>
          {({ items, next, looked }) => (
            <>
              {items.length > 0 && <RunTable runs={items} />}
              {items.length === 0 && (
                <Empty title={narrowed ? 'No run matches' : 'No runs yet'}>
                  {narrowed
                    ? 'Names are matched whole, and case counts. Search finds a part, in any case.'
                    : 'A run appears when a schedule fires or a job is enqueued.'}
                </Empty>
              )}
              {looked && (
                <LookedNote looked={looked} noun="run">
                  {next && 'The next page looks further.'}
                </LookedNote>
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
