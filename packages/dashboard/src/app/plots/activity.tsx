import type { VNode } from 'preact';
import type { Activity } from '../../contract';
import type { Json } from '../api';
import { count, HOUR, hourMinute, MINUTE, span } from '../format';
import { Card, Empty } from '../parts/layout';
import { Legend, percent, roundUp, TimeAxis } from './axes';

type Bucket = Omit<Activity['items'][number], 'at'> & { at: number };
const OUTCOMES = ['succeeded', 'failed', 'missed'] as const;
const LONG_TOPS = [2, 4, 10, 20, 40].map((minutes) => minutes * MINUTE);

function buckets(minutes: Json<Activity>['items'], size: number): Bucket[] {
  const found = new Map<number, Bucket>();
  for (const minute of minutes) {
    const at = Math.floor(Date.parse(minute.at) / size) * size;
    const bucket = found.get(at) ?? {
      at,
      started: 0,
      succeeded: 0,
      failed: 0,
      missed: 0,
      latenessSum: 0,
      latenessMax: 0,
    };
    for (const name of [...OUTCOMES, 'started', 'latenessSum'] as const) bucket[name] += minute[name];
    bucket.latenessMax = Math.max(bucket.latenessMax, minute.latenessMax);
    found.set(at, bucket);
  }
  return [...found.values()];
}

function roundSpan(ms: number): number {
  if (ms <= MINUTE) return roundUp(Math.max(ms, 10));
  return LONG_TOPS.find((top) => top >= ms) ?? roundUp(ms / HOUR) * HOUR;
}

interface BarsProps {
  summary: string;
  frame: { from: number; to: number; size: number };
  top: number;
  format(value: number): string;
  /** `parts` are stacked from the bottom. */
  bars: { at: number; title: string; parts: (readonly [name: string, value: number])[] }[];
}

function Bars({ summary, frame: { from, to, size }, top, format, bars }: BarsProps): VNode {
  if (bars.length === 0)
    return <Empty title="No runs in this span">Nodes report what they ran with each heartbeat.</Empty>;
  return (
    <figure>
      <figcaption>{summary}</figcaption>
      <div class="plot" role="img" aria-label={summary}>
        {[0, 0.5, 1].map((share) => (
          <div key={share} class="level" style={{ bottom: percent(share) }}>
            <span>{share === 0 ? '0' : format(top * share)}</span>
          </div>
        ))}
        {bars.map(({ at, title, parts }) => (
          <div
            key={at}
            class="bar"
            title={`${hourMinute(at)} to ${hourMinute(at + size)}: ${title}`}
            style={{ left: percent((at - from) / (to - from)), width: percent(size / (to - from)) }}
          >
            {parts.map(
              ([name, value]) => value > 0 && <i key={name} class={name} style={{ height: percent(value / top) }} />,
            )}
          </div>
        ))}
      </div>
      <TimeAxis from={from} to={to} />
    </figure>
  );
}

export function ActivityPlots({ activity }: { activity: Json<Activity> }): VNode {
  const [start, end] = [Date.parse(activity.from), Date.parse(activity.to)];
  const size = end - start > 6 * HOUR ? 30 * MINUTE : end - start > HOUR ? 5 * MINUTE : MINUTE;
  const frame = { from: start - (start % size), to: end - (end % size) + size, size };
  const all = buckets(activity.items, size);
  const sum = (name: keyof Bucket): number => all.reduce((total, bucket) => total + bucket[name], 0);
  const outcomes = (read: (name: keyof Bucket) => number): string =>
    OUTCOMES.map((name) => `${count(read(name))} ${name}`).join(' · ');
  const worst = Math.max(0, ...all.map((bucket) => bucket.latenessMax));
  return (
    <div class="columns">
      <Card
        title={`Runs per ${size === MINUTE ? 'minute' : `${size / MINUTE} minutes`}`}
        aside={<Legend names={OUTCOMES} />}
      >
        <Bars
          summary={outcomes(sum)}
          frame={frame}
          top={roundUp(Math.max(0, ...all.map((bucket) => bucket.succeeded + bucket.failed + bucket.missed)))}
          format={(value) => value.toLocaleString('en', { notation: 'compact' })}
          bars={all.map((bucket) => ({
            at: bucket.at,
            title: outcomes((name) => bucket[name]),
            parts: OUTCOMES.map((name) => [name, bucket[name]]),
          }))}
        />
      </Card>
      <Card title="Lateness, from due to started" aside={<Legend names={['mean', 'worst']} />}>
        <Bars
          summary={`${span(sum('latenessSum') / (sum('started') || 1))} mean · ${span(worst)} worst`}
          frame={frame}
          top={roundSpan(worst)}
          format={span}
          bars={all.map(({ at, started, latenessSum, latenessMax }) => {
            const mean = latenessSum / (started || 1);
            return {
              at,
              title: `${span(mean)} mean · ${span(latenessMax)} worst`,
              parts: [
                ['mean', mean],
                ['worst', latenessMax - mean],
              ],
            };
          })}
        />
      </Card>
    </div>
  );
}
