import type { NodeInfo, Page } from '@kaal/core';
import type { VNode } from 'preact';
import type { RunSummary } from '../../contract';
import type { Json } from '../api';
import { count } from '../format';
import { useLive } from '../live';
import { Card, Empty, Loaded, PageHead } from '../parts/layout';
import { RunTable } from '../parts/run-table';
import { Time } from '../parts/values';
import { link } from '../place';

function Row({ node }: { node: Json<NodeInfo> }): VNode {
  const queues = Object.entries(node.queues ?? {}).map(([queue, slots]) => `${queue} (${count(slots)})`);
  return (
    <tr>
      <td class="lead">
        <a class="row-link" href={link('runs', { node: node.id })}>
          {node.id}
        </a>
        <div class="detail muted">
          {node.hostname} · pid {node.pid} · Kaal {node.version}
        </div>
      </td>
      <td data-label="Heartbeat">
        <Time at={node.heartbeatAt} />
      </td>
      <td data-label="Started">
        <Time at={node.startedAt} />
      </td>
      <td data-label="Queues" class="wrapped">
        {node.queues ? queues.join(', ') || 'none' : 'all'}
      </td>
      <td data-label="Running" class="number">
        <a href={link('runs', { node: node.id, state: 'running' })}>{count(node.running)}</a>
      </td>
    </tr>
  );
}

export function Nodes(): VNode {
  const nodes = useLive<{ items: NodeInfo[] }>('nodes');
  const work = useLive<Page<RunSummary>>('runs?state=running&limit=25');
  return (
    <>
      <PageHead title="Nodes" />
      <Card>
        <Loaded live={nodes}>
          {({ items }) =>
            items.length === 0 ? (
              <Empty title="No node is alive">
                Start one with <code>kaal start</code> or <code>startScheduler: true</code>. Where a platform's cron
                calls <code>tick</code>, a node shows only while a tick lasts.
              </Empty>
            ) : (
              <table>
                <thead>
                  <tr>
                    <th>Node</th>
                    <th>Heartbeat</th>
                    <th>Started</th>
                    <th>Queues (concurrency)</th>
                    <th class="number">Running</th>
                  </tr>
                </thead>
                <tbody>
                  {items.map((node) => (
                    <Row key={node.id} node={node} />
                  ))}
                </tbody>
              </table>
            )
          }
        </Loaded>
      </Card>
      <Card title="Current work" aside={work.data?.next && <a href={link('runs', { state: 'running' })}>See all</a>}>
        <Loaded live={work}>
          {({ items }) => (items.length > 0 ? <RunTable runs={items} /> : <Empty title="Nothing is running" />)}
        </Loaded>
      </Card>
    </>
  );
}
