import { plain } from './text';

const REDRAW = 100;
const CLEAR = '\r\u001b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'write' | 'columns'>;

let showing: Terminal | undefined;

/** Makes room for a log line. The progress comes back below it. */
export function clearProgress(): void {
  showing?.write(CLEAR);
}

/** While `work` runs, a terminal has one line that says `describe()` and the time so far. A pipe or a file gets nothing. */
export async function withProgress<T>(
  describe: () => string,
  work: () => Promise<T>,
  stream: Terminal = process.stderr,
): Promise<T> {
  if (!stream.isTTY || process.env.TERM === 'dumb') return work();
  const began = performance.now();
  const timer = setInterval(() => {
    showing = stream;
    const line = plain(`${describe()} (${Math.floor((performance.now() - began) / 1_000)}s)`);
    stream.write(CLEAR + line.slice(0, (stream.columns || 80) - 1));
  }, REDRAW);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    clearProgress();
    showing = undefined;
  }
}

/** For work that tells how many runs it has read. */
export function withRunCount<T>(verb: string, work: (onProgress: (done: number) => void) => Promise<T>): Promise<T> {
  let read = 0;
  return withProgress(
    () => `${verb}: ${read.toLocaleString('en')} runs read`,
    () =>
      work((done) => {
        read = done;
      }),
  );
}
