import type { Duration } from '@kaal/core';
import { loadScheduleFile } from '@kaal/host/internal';
import { withProgress } from '../output/progress';
import { formatTime, print } from '../output/text';
import { onStopSignal } from '../process/signals';
import { openProject, type ProjectOptions } from '../project/open';

const COUNTS = ['succeeded', 'retrying', 'failed', 'lost', 'cancelled', 'skipped', 'missed'] as const;

export async function tick(options: ProjectOptions & { timeout?: Duration }): Promise<void> {
  const kaal = await openProject(options);
  loadScheduleFile(kaal, { needJobs: true });
  onStopSignal(() => void kaal.stop());
  const seen = { fired: 0, started: 0, succeeded: 0, retrying: 0, failed: 0 };
  const names = Object.keys(seen) as (keyof typeof seen)[];
  if (process.stderr.isTTY) for (const name of names) kaal.on(name, () => void seen[name]++);
  const summary = await withProgress(
    () => names.map((name) => `${seen[name]} ${name}`).join(', '),
    () => kaal.tick({ timeout: options.timeout }).finally(() => kaal.stop()),
  );
  const counts = COUNTS.filter((name) => summary[name] > 0).map((name) => `, ${summary[name]} ${name}`);
  const next = summary.nextAt ? ` Next due at ${formatTime(summary.nextAt)}.` : '';
  print(options, summary, [`${summary.fired} fired${counts.join('')}.${next}`, ...summary.warnings]);
  if (summary.failed + summary.lost > 0) process.exitCode = 1;
}
