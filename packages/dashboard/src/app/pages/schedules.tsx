import type { Page } from '@kaal/core';
import type { VNode } from 'preact';
import type { Looked, RunMark, ScheduleSummary } from '../../contract';
import { type Json, withQuery } from '../api';
import { useLive } from '../live';
import { Filters } from '../parts/filters';
import { Card, Choices, Empty, Loaded, PageHead, Pager } from '../parts/layout';
import { PauseOrResume, RunNow } from '../parts/schedule-actions';
import { EditSchedule } from '../parts/schedule-editor';
import { HistoryNote, LookedNote, None, State, Strip, Time } from '../parts/values';
import { link, type Place } from '../place';
import { NoSchedules } from '../plots/timeline';

type Listed = ScheduleSummary & { recent: RunMark[] };

const VIEWS: [string, string][] = [
  ['', 'All'],
  ['declared', 'Declared'],
  ['runtime', 'Runtime'],
  ['overdue', 'Overdue'],
];

function Row({ schedule }: { schedule: Json<Listed> }): VNode {
  const { key, lastRun } = schedule;
  return (
    <tr>
      <td class="lead">
        <a class="row-link" href={link('schedule', { key })}>
          {key}
        </a>
        {schedule.overdue && <span class="tag overdue">overdue</span>}
        <div class="detail muted">
          {schedule.description}
          {(schedule.every === null || schedule.calendar) && ` · ${schedule.timeZone}`}
        </div>
      </td>
      <td data-label="Next">
        {schedule.state === 'active' ? <Time at={schedule.nextFireTime} /> : <State is={schedule.state} />}
      </td>
      <td data-label="Last">
        {lastRun ? (
          <>
            <State is={lastRun.state} />{' '}
            <span class="muted">
              <Time at={lastRun.finishedAt} />
            </span>
          </>
        ) : (
          <None />
        )}
      </td>
      <td class="recent">{schedule.recent.length > 0 && <Strip runs={schedule.recent} />}</td>
      <td class="row-actions">
        <div class="actions">
          <PauseOrResume schedule={schedule} />
          <RunNow schedule={schedule} />
        </div>
      </td>
    </tr>
  );
}

export function Schedules({ params }: Pick<Place, 'params'>): VNode {
  const { prefix, search, show, after } = params;
  const narrowed = show === 'overdue' ? { overdue: true } : { source: show };
  const live = useLive<Page<Listed> & { looked?: Looked }>(
    withQuery('schedules', { prefix, search, after, ...narrowed, limit: 25, recent: true }),
    5_000,
  );
  const nothing =
    prefix || search || show || after ? (
      <Empty title="No schedule matches">Case counts for the start of a key.</Empty>
    ) : (
      <NoSchedules />
    );
  return (
    <>
      <PageHead
        title="Schedules"
        badge={<Choices page="schedules" params={params} name="show" label="Kind of schedule" choices={VIEWS} />}
      >
        <EditSchedule />
      </PageHead>
      <Card>
        <Filters
          page="schedules"
          params={params}
          fields={[
            ['prefix', 'Key starts with'],
            ['search', 'Key contains'],
          ]}
        />
        <Loaded live={live}>
          {({ items, next, looked }) => (
            <>
              {items.length === 0 ? (
                nothing
              ) : (
                <table>
                  <thead>
                    <tr>
                      <th>Schedule</th>
                      <th>Next</th>
                      <th>Last run</th>
                      <th>Recent results</th>
                      <th aria-label="Actions" />
                    </tr>
                  </thead>
                  <tbody>
                    {items.map((schedule) => (
                      <Row key={schedule.key} schedule={schedule} />
                    ))}
                  </tbody>
                </table>
              )}
              {looked && <LookedNote looked={looked} noun="schedule" />}
              <Pager page="schedules" params={params} next={next} />
              {items.length > 0 && <HistoryNote />}
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
