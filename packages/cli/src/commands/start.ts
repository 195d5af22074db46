import { makeLogger } from '../output/logger';
import { nodeFile } from '../process/node-file';
import { holdPidfile } from '../process/pidfile';
import { onStopSignal } from '../process/signals';
import { SUPERVISED, Supervisor } from '../process/supervisor';
import type { ProjectOptions } from '../project/open';

interface StartOptions extends ProjectOptions {
  processes?: number;
  pidfile?: string;
  maxMemory?: number;
  stateDir: string;
}

export async function start(options: StartOptions): Promise<void> {
  if (process.env[SUPERVISED] && process.send) {
    // Not for the commands and processes that this node starts.
    delete process.env[SUPERVISED];
    return (await import('../process/child')).runChild(options);
  }
  if (options.pidfile !== undefined) holdPidfile(options.pidfile);
  const logger = makeLogger(options, process.stdout);
  const record = nodeFile(options.stateDir, logger);
  if (options.processes !== undefined || options.maxMemory !== undefined) {
    process.exitCode = await new Supervisor(logger, record).run(options.processes ?? 1);
    return;
  }
  const stop = new AbortController();
  onStopSignal((signal) => stop.abort(signal));
  const { openNode, runNode } = await import('../process/node');
  const kaal = await openNode(options);
  await runNode(kaal, stop.signal, (node) => record([node]));
}
