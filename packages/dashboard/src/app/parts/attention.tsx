import type { NodeInfo } from '@kaal/core';
import type { ComponentChildren, VNode } from 'preact';
import type { Problems, QueueState } from '../../contract';
import type { Json } from '../api';
import { count, MINUTE, plural, relative, span } from '../format';
import { useLive } from '../live';
import { link } from '../place';
import { useSession } from '../session';
import { Card, Loaded } from './layout';
import { causeOf, nameOf } from './run-table';
import { State, Time } from './values';

interface Item {
  state: string;
  name: string;
  href: string;
  detail: ComponentChildren;
  at?: string | null;
  all?: { href: string; text: string };
}

const LONG_WAIT = 5 * MINUTE;

function ofSchedules({ overdue, failing }: Json<Problems>, now: number): Item[] {
  const item = ({ key, lastSuccessAt, lastRun }: (typeof overdue)[number], state: string, first: string): Item => {
    const success = lastSuccessAt
      ? `last succeeded ${relative(Date.parse(lastSuccessAt), now)}`
      : 'has never succeeded';
    return {
      state,
      name: key,
      href: link('schedule', { key }),
      detail: `${first} It ${success}.`,
      at: state === 'overdue' ? null : lastRun?.finishedAt,
    };
  };
  return [
    ...overdue.map((one) => item(one, 'overdue', `A success is expected within ${one.expectSuccessWithin}.`)),
    ...failing.map((one) => item(one, one.lastRun?.state ?? 'failed', 'Its last run did not succeed.')),
  ];
}

function ofRuns({ runs }: Json<Problems>): Item[] {
  return runs.map(({ latest, count: total, more }) => {
    const { id, key, job, state } = latest;
    const href = link(state === 'missed' ? 'runs' : 'failures', {
      ...(state === 'missed' && { state }),
      ...(key === null ? { job } : { key }),
    });
    const text = `${count(total)}${more ? '+' : ''} ${state === 'missed' ? 'occurrences' : 'runs'}`;
    const all = total > 1 ? { href, text } : undefined;
    return {
      state,
      name: nameOf(latest),
      href: link('run', { id }),
      detail: causeOf(latest),
      at: latest.finishedAt,
      all,
    };
  });
}

function ofQueues(queues: Json<QueueState>[], now: number): Item[] {
  return queues.flatMap(({ queue, paused, unworked, waiting, oldestWaitingAt }) => {
    const wait = oldestWaitingAt ? now - Date.parse(oldestWaitingAt) : 0;
    const stuck = unworked && !paused && waiting > 0;
    if (wait < LONG_WAIT && !stuck) return [];
    const detail = `${stuck ? 'No live node works it. ' : ''}${plural(waiting, 'run')} waiting, the oldest for ${span(wait)}.`;
    return [
      {
        state: paused ? 'paused' : stuck ? 'unworked' : 'behind',
        name: `Queue ${queue}`,
        href: link('queues'),
        detail,
      },
    ];
  });
}

function ofJobs({ stranded }: Json<Problems>): Item[] {
  return stranded.map((job) => ({
    state: 'unworked',
    name: `Job ${job}`,
    href: link('runs', { job, state: 'waiting' }),
    detail: 'Its runs wait, and no live node has its handler and works its queue.',
  }));
}

const NO_NODE: Item = {
  state: 'down',
  name: 'No node is alive',
  href: link('nodes'),
  detail: 'Nothing fires or runs until a node starts or a tick comes.',
};

function Row({ state, name, href, detail, at, all }: Item): VNode {
  return (
    <li>
      <State is={state} />
      <a class="row-link" href={href}>
        {name}
      </a>
      <span class="detail muted">{detail}</span>
      <span>{all && <a href={all.href}>{all.text}</a>}</span>
      <span class="muted">{at && <Time at={at} />}</span>
    </li>
  );
}

/** What is wrong. It says that nothing is only when all three of its reads have answered. */
export function Attention(): VNode {
  const { now } = useSession();
  const problems = useLive<Problems>('problems', 5_000);
  const queues = useLive<{ items: QueueState[] }>('queues', 5_000);
  const nodes = useLive<{ items: NodeInfo[] }>('nodes', 5_000);
  const error = problems.error ?? queues.error ?? nodes.error;
  const [alive, stats] = [nodes.data?.items ?? [], queues.data?.items ?? []];
  const total = (name: 'running' | 'waiting'): string => count(stats.reduce((sum, queue) => sum + queue[name], 0));
  const data = queues.data && nodes.data && problems.data;
  const items = data
    ? [
        ...(alive.length ? [] : [NO_NODE]),
        ...ofSchedules(data, now),
        ...ofRuns(data),
        ...ofJobs(data),
        ...ofQueues(stats.slice(0, 100), now),
      ]
    : [];
  const aside = data && `${plural(alive.length, 'node')} · ${total('running')} running · ${total('waiting')} waiting`;
  return (
    <Card title={items.length > 0 ? 'Needs attention' : 'Health'} aside={aside}>
      <Loaded<Problems> live={{ data, error }}>
        {({ unlisted }) => (
          <>
            {items.length === 0 && (
              <p class="all-well">
                <span class="state succeeded">Nothing is failing, missed or overdue.</span>
              </p>
            )}
            <ul class="attention">
              {items.map((item) => (
                <Row key={`${item.state} ${item.name} ${item.href}`} {...item} />
              ))}
            </ul>
            {unlisted && (
              <p class="note muted">
                There is more: see <a href={link('failures')}>failures</a>,{' '}
                <a href={link('runs', { state: 'missed' })}>missed occurrences</a> and{' '}
                <a href={link('schedules', { show: 'overdue' })}>overdue schedules</a>.
              </p>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
