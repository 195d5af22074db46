import type { Page } from '@kaal/core';
import type { VNode } from 'preact';
import type { RunSummary, ScheduleDetail } from '../../contract';
import { withQuery } from '../api';
import { relative, stamp } from '../format';
import { useLive } from '../live';
import { Backfill } from '../parts/backfill';
import { Card, Empty, Facts, Loaded, PageHead } from '../parts/layout';
import { RunTable } from '../parts/run-table';
import { PauseOrResume, RunNow } from '../parts/schedule-actions';
import { EditSchedule, RemoveSchedule } from '../parts/schedule-editor';
import { HistoryNote, JsonText, State, Strip, Time } from '../parts/values';
import { link, type Place } from '../place';
import { useSession } from '../session';

const WHY_IDLE: Partial<Record<ScheduleDetail['state'], string>> = {
  paused: 'It is paused on every node until it is resumed.',
  disabled: 'Its definition says enabled: false.',
  ended: 'It has no occurrence left.',
  pending: 'This process declares it, but no node has started with it yet.',
  undeclared: 'No live node declares it. It fires when one starts, or when a tick comes.',
};

const written = (when: unknown): string => (typeof when === 'string' ? when : JSON.stringify(when));

export function SchedulePage({ params: { key = '' } }: Pick<Place, 'params'>): VNode {
  const { now } = useSession();
  const live = useLive<ScheduleDetail>(withQuery('schedule', { key }));
  const runs = useLive<Page<RunSummary>>(withQuery('runs', { key, limit: 15 }));
  return (
    <Loaded live={live}>
      {(schedule) => (
        <>
          <PageHead
            title={key}
            badge={
              <>
                <State is={schedule.state} />
                {schedule.overdue && <State is="overdue" />}
              </>
            }
          >
            <PauseOrResume schedule={schedule} />
            <Backfill name={key} />
            <RunNow schedule={schedule} />
            {schedule.options && <EditSchedule options={schedule.options} />}
            {schedule.options && <RemoveSchedule name={key} />}
          </PageHead>
          <div class="columns">
            <Card title="Definition" aside={schedule.source}>
              <Facts
                rows={{
                  Timing: (
                    <>
                      {schedule.description} <code>{schedule.cron ?? schedule.every ?? written(schedule.when)}</code>
                    </>
                  ),
                  'Time zone': schedule.timeZone,
                  'Excluded days': schedule.calendar?.exclude.join(', '),
                  'Initial delay': schedule.initialDelay,
                  Starts: schedule.startAt && <Time at={schedule.startAt} full />,
                  Ends: schedule.endAt && <Time at={schedule.endAt} full />,
                  Job: schedule.job && <a href={link('runs', { job: schedule.job })}>{schedule.job}</a>,
                  Queue: schedule.queue,
                  'Catch up': schedule.catchUp,
                  Overlap: schedule.overlap,
                  'Expects success': schedule.expectSuccessWithin && `within ${schedule.expectSuccessWithin}`,
                  'Last success': <Time at={schedule.lastSuccessAt} full />,
                  'Recent results': <Strip runs={schedule.recent} />,
                }}
              />
            </Card>
            <Card title="Next times" aside={schedule.timeZone}>
              <ol class="times">
                {schedule.coming.map((time) => (
                  <li key={time}>
                    {stamp(time, schedule.timeZone)} <span class="muted">{relative(Date.parse(time), now)}</span>
                  </li>
                ))}
              </ol>
              {WHY_IDLE[schedule.state] && <p class="empty muted">{WHY_IDLE[schedule.state]}</p>}
            </Card>
            {(['payload', 'metadata'] as const).map(
              (name) =>
                schedule[name] !== undefined &&
                schedule[name] !== null && (
                  <Card key={name} title={name === 'payload' ? 'Payload' : 'Metadata'}>
                    <JsonText value={schedule[name]} />
                  </Card>
                ),
            )}
          </div>
          <Card title="Runs" aside={<a href={link('runs', { key })}>See all</a>}>
            <Loaded live={runs}>
              {({ items }) => (items.length > 0 ? <RunTable runs={items} /> : <Empty title="No runs are on record" />)}
            </Loaded>
            <HistoryNote />
          </Card>
        </>
      )}
    </Loaded>
  );
}
