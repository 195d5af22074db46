import type { VNode } from 'preact';
import type { Lane, Timeline } from '../../contract';
import type { Json } from '../api';
import { stamp } from '../format';
import { Empty } from '../parts/layout';
import { HistoryNote, markTitle } from '../parts/values';
import { link } from '../place';
import { percent, TimeAxis, timeTicks } from './axes';

export function NoSchedules(): VNode {
  return (
    <Empty title="No schedules yet">
      Declare one with <code>kaal.register()</code> or in <code>config/scheduler.yml</code>, and start a node.
    </Empty>
  );
}

/** More coming times than this would blur, so they are drawn as one band. */
const MOST_APART = 40;

function Track({ lane, timeline }: { lane: Json<Lane>; timeline: Json<Timeline> }): VNode {
  const [from, now, to] = [Date.parse(timeline.from), Date.parse(timeline.now), Date.parse(timeline.to)];
  const share = (time: string | number): number => (new Date(time).getTime() - from) / (to - from);
  const at = (time: string | number) => ({ left: percent(share(time)) });
  const between = (start: string | number, end: string | number) => ({ ...at(start), right: percent(1 - share(end)) });
  const dense = lane.coming.length > MOST_APART;
  return (
    <div class="track">
      {timeTicks(from, to).map((time) => (
        <i key={time} class="grid" style={at(time)} />
      ))}
      <i class="future" style={at(now)} />
      {lane.moreBefore && (
        <i
          class="band"
          style={between(from, lane.moreBefore)}
          title="Too many runs to draw: only problems are shown here"
        />
      )}
      {lane.runs.map((run) => (
        <a
          key={run.id}
          class={`mark ${run.state}`}
          style={at(run.fireTime)}
          href={link('run', { id: run.id })}
          title={markTitle(run)}
          tabIndex={-1}
        >
          <span class="unseen">{markTitle(run)}</span>
        </a>
      ))}
      {dense ? (
        <i
          class="band"
          style={between(lane.coming[0] ?? now, (!lane.moreComing && lane.coming.at(-1)) || to)}
          title={lane.description}
        />
      ) : (
        lane.coming.map((time) => (
          <i key={time} class="mark coming" style={at(time)} title={`coming · ${stamp(time)}`} />
        ))
      )}
    </div>
  );
}

export function Lanes({ timeline }: { timeline: Json<Timeline> }): VNode {
  if (timeline.lanes.length === 0) return <NoSchedules />;
  const [from, now, to] = [Date.parse(timeline.from), Date.parse(timeline.now), Date.parse(timeline.to)];
  return (
    <>
      <div class="lanes">
        <div class="lane">
          <span />
          <div class="time-axis now">
            <span style={{ left: percent((now - from) / (to - from)) }}>now</span>
          </div>
        </div>
        {timeline.lanes.map((lane) => (
          <div class="lane" key={lane.key}>
            <a href={link('schedule', { key: lane.key })} title={`${lane.key}: ${lane.description}`}>
              {lane.key} {lane.state !== 'active' && <span class="tag">{lane.state}</span>}
            </a>
            <Track lane={lane} timeline={timeline} />
          </div>
        ))}
        <div class="lane">
          <span />
          <TimeAxis from={from} to={to} />
        </div>
      </div>
      {timeline.more && (
        <p class="note muted">
          These are the first {timeline.lanes.length}, those in trouble at the top.{' '}
          <a href={link('schedules')}>See all schedules</a>.
        </p>
      )}
      <HistoryNote />
    </>
  );
}
