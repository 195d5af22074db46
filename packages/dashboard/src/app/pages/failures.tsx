import type { VNode } from 'preact';
import type { FailureGroup, Failures as Found } from '../../contract';
import { type Json, withQuery } from '../api';
import { count, plural } from '../format';
import { useLive } from '../live';
import { Bulk } from '../parts/bulk';
import { Filters } from '../parts/filters';
import { Card, Empty, Loaded, PageHead } from '../parts/layout';
import { LookedNote, Time } from '../parts/values';
import { link, type Place } from '../place';

const FIELDS = [
  ['job', 'Job'],
  ['key', 'Schedule'],
  ['search', 'Error contains'],
  ['since', 'Since', 'time'],
] as const;

const FURTHER = '100000';

function Row({ group, narrowed, all }: { group: Json<FailureGroup>; narrowed: Place['params']; all: boolean }): VNode {
  const { id, latest, error } = group;
  const filter = { ...narrowed, ...(latest.job === null ? { key: latest.key ?? '' } : { job: latest.job }), group: id };
  const name = latest.job ?? latest.key;
  return (
    <tr>
      <td class="lead broad">
        <a class="row-link" href={link('runs', { ...filter, state: 'failed,lost' })}>
          {name}
        </a>
        <div class="cause bad">{error}</div>
      </td>
      <td class="number" data-label="Runs">
        <strong>{count(group.count) + (all ? '' : '+')}</strong>
      </td>
      <td data-label="First">
        <Time at={group.first} />
      </td>
      <td data-label="Last">
        <a href={link('run', { id: latest.id })}>
          <Time at={group.last} />
        </a>
      </td>
      <td class="row-actions">
        <div class="actions">
          <Bulk
            filter={filter}
            states={['failed', 'lost']}
            facts={{ [latest.job === null ? 'Schedule' : 'Job']: name, Error: error }}
          />
        </div>
      </td>
    </tr>
  );
}

export function Failures({ params }: Pick<Place, 'params'>): VNode {
  const given = Object.fromEntries(FIELDS.map(([name]) => [name, params[name] || undefined]));
  const narrowed = { ...given, in: given.search && 'error' };
  const live = useLive<Found>(
    withQuery('failures', { ...narrowed, scan: params.scan }),
    params.scan ? 120_000 : 15_000,
  );
  return (
    <>
      <PageHead title="Failures" />
      <Card>
        <Filters page="failures" params={params} fields={FIELDS} />
        <Loaded live={live}>
          {({ items, looked, moreGroups }) => (
            <>
              {items.length === 0 ? (
                <Empty title="No failed or lost run is on record">
                  {Object.values(given).some(Boolean) && 'None matches the filter.'}
                </Empty>
              ) : (
                <table>
                  <thead>
                    <tr>
                      <th>Job and error</th>
                      <th class="number">Runs</th>
                      <th>First</th>
                      <th>Last</th>
                      <th aria-label="Actions" />
                    </tr>
                  </thead>
                  <tbody>
                    {items.map((group) => (
                      <Row key={group.id} group={group} narrowed={narrowed} all={looked.all} />
                    ))}
                  </tbody>
                </table>
              )}
              <LookedNote looked={looked} noun="failed or lost run">
                {moreGroups > 0 && `${plural(moreGroups, 'smaller group')} not shown. `}
                {!looked.all && !params.scan && (
                  <a href={link('failures', { ...params, scan: FURTHER })}>Look further</a>
                )}
              </LookedNote>
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
