import { type Kaal, KaalError } from '@kaal/core';
import { counted, print } from '../output/text';
import { backendOf, readNodeFiles } from '../process/node-file';
import { readPidfile } from '../process/pidfile';
import { guardDatabase } from '../project/missing-database';
import { openProject, type ProjectOptions } from '../project/open';

interface HealthOptions extends ProjectOptions {
  cluster?: boolean;
  pidfile?: string;
  stateDir: string;
}

interface Findings {
  nodes: string[];
  problems: string[];
}

async function checkCluster(kaal: Kaal): Promise<Findings> {
  const [nodes, overdue] = await Promise.all([kaal.nodes.list(), kaal.schedules.list({ overdue: true })]);
  const problems = overdue.items.map(({ key }) => `Schedule '${key}' is overdue.`);
  return {
    nodes: nodes.map(({ id }) => id),
    problems: nodes.length > 0 ? problems : ['No node is alive.', ...problems],
  };
}

/** A process that has ended is its process manager's affair. This finds one that is there and has stopped working. */
async function checkHere(kaal: Kaal, { stateDir, pidfile }: HealthOptions): Promise<Findings> {
  const starts = readNodeFiles(stateDir)
    .filter(({ backend }) => backend === undefined || backend === backendOf(kaal))
    .filter(({ pid }) => pidfile === undefined || pid === readPidfile(pidfile));
  if (starts.length === 0) {
    return { nodes: [], problems: ["No 'kaal start' is running in this folder with this backend and namespace."] };
  }
  const alive = new Set((await kaal.nodes.list()).map(({ id }) => id));
  const problems = starts.flatMap(({ pid, nodes }) =>
    nodes.length === 0
      ? [`Process ${pid} has no node that has started.`]
      : nodes.filter((id) => !alive.has(id)).map((id) => `Node ${id} has no heartbeat in the backend.`),
  );
  return { nodes: starts.flatMap(({ nodes }) => nodes).filter((id) => alive.has(id)), problems };
}

/** It does not read the schedule file: a bad edit must not make a probe end a node that works. */
export async function health(options: HealthOptions): Promise<void> {
  const kaal = await openProject(options);
  if (kaal.backend.name === 'memory') {
    throw new KaalError('UNSUPPORTED', "Another process's heartbeat cannot be read from the memory backend.");
  }
  guardDatabase(kaal, options.backend, false);
  const { nodes, problems } = await (options.cluster ? checkCluster(kaal) : checkHere(kaal, options)).finally(() =>
    kaal.stop(),
  );
  const healthy = problems.length === 0;
  const lines = healthy
    ? [`Healthy: ${counted(nodes.length, 'node')} alive.`]
    : problems.map((problem) => `Unhealthy: ${problem}`);
  print(options, { healthy, nodes, problems }, lines);
  if (!healthy) process.exitCode = 1;
}
