import { makeLogger } from '../output/logger';
import { SUPERVISED } from '../process/messages';
import { nodeFile } from '../process/node-file';
import { holdPidfile } from '../process/pidfile';
import { onStopSignal } from '../process/signals';
import { Supervisor } from '../process/supervisor';
import type { ProjectOptions } from '../project/open';

interface StartOptions extends ProjectOptions {
  processes?: number;
  pidfile?: string;
  maxMemory?: number;
  stateDir: string;
}

export async function start(options: StartOptions): Promise<void> {
  // These flags describe the nodes in place of the config's groups.
  const grouped = options.processes === undefined && options.queues === undefined;
  const assignment = process.env[SUPERVISED];
  if (assignment && process.send) {
    // Not for the commands and processes that this node starts.
    delete process.env[SUPERVISED];
    return (await import('../process/child')).runChild({ ...options, grouped }, JSON.parse(assignment));
  }
  if (options.pidfile !== undefined) holdPidfile(options.pidfile);
  const logger = makeLogger(options, process.stdout);
  const record = nodeFile(options.stateDir, logger);
  const supervise = async (): Promise<void> => {
    process.exitCode = await new Supervisor(logger, record).run(options.processes ?? 1);
  };
  if (options.processes !== undefined || options.maxMemory !== undefined) return supervise();

  const stop = new AbortController();
  const unlisten = onStopSignal((signal) => stop.abort(signal));
  const config = await (await import('../project/open')).readProject(options);
  if (grouped && config.processes !== undefined && !stop.signal.aborted) {
    const supervising = supervise();
    unlisten();
    return supervising;
  }
  const { openNode, runNode } = await import('../process/node');
  await runNode(await openNode(options, config), stop.signal, (node) => record([node]));
}
