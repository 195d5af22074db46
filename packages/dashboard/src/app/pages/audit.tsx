import type { Page } from '@kaal/core';
import type { AuditEntry } from '@kaal/core/internal';
import type { VNode } from 'preact';
import { withQuery } from '../api';
import { count } from '../format';
import { useLive } from '../live';
import { Card, Empty, Loaded, PageHead, Pager } from '../parts/layout';
import { Time } from '../parts/values';
import { link, type Place } from '../place';

function Target({ target }: Pick<AuditEntry, 'target'>): VNode {
  return (
    <div class="cause muted">
      {Object.entries(target).map(([name, value]) => (
        <span key={name}>
          {name} {name === 'id' ? <a href={link('run', { id: value })}>{value}</a> : <code>{value}</code>}{' '}
        </span>
      ))}
    </div>
  );
}

export function Audit({ params }: Pick<Place, 'params'>): VNode {
  const live = useLive<Page<AuditEntry>>(withQuery('audit', { after: params.after, limit: 50 }), 10_000);
  return (
    <>
      <PageHead title="Audit log" />
      <Card>
        <Loaded live={live}>
          {({ items, next }) => (
            <>
              {items.length === 0 ? (
                <Empty title="No change is on record" />
              ) : (
                <table>
                  <thead>
                    <tr>
                      <th>What</th>
                      <th class="number">Changed</th>
                      <th>Who</th>
                      <th>When</th>
                    </tr>
                  </thead>
                  <tbody>
                    {items.map((entry) => (
                      <tr key={entry.id}>
                        <td class="lead broad">
                          <strong>{entry.action}</strong>
                          <Target target={entry.target} />
                        </td>
                        <td class="number" data-label="Changed">
                          {entry.count === null ? 'not finished' : count(entry.count)}
                        </td>
                        <td class="wrapped">
                          {entry.actor}
                          <span class="tag">{entry.via}</span>
                        </td>
                        <td>
                          <Time at={entry.at} full />
                        </td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              )}
              <Pager page="audit" params={params} next={next} />
            </>
          )}
        </Loaded>
        <p class="note muted">The last 1,000 changes by dashboard, API or command are kept for 30 days.</p>
      </Card>
    </>
  );
}
