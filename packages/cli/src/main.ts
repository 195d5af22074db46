import { CommanderError } from 'commander';
import { buildProgram } from './program';

const args = process.argv.slice(2);

async function run(): Promise<number> {
  try {
    await buildProgram().parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const { reportFailure, reportUsage } = await import('./output/failure');
    if (error instanceof CommanderError) {
      if (error.code !== 'commander.help') reportUsage(error.message, args.includes('--json'));
      return 2;
    }
    reportFailure(error, args.includes('--json'));
    return 1;
  }
}

const streams = [process.stdout, process.stderr];
for (const stream of streams) {
  // A reader that has gone, such as `head`, must not end a node in the middle of its runs.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
  });
}
const code = await run();
await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
// The config file may have opened connections of its own, which would keep the process alive.
process.exit(code);
