import { loadScheduleFile } from '@kaal/host/internal';
import { formatTime, print } from '../output/text';
import { onStopSignal } from '../process/signals';
import { openProject, type ProjectOptions } from '../project/open';

const COUNTS = ['succeeded', 'retrying', 'failed', 'lost', 'cancelled', 'skipped', 'missed'] as const;

export async function tick(options: ProjectOptions): Promise<void> {
  const kaal = await openProject(options);
  loadScheduleFile(kaal, { needJobs: true });
  onStopSignal(() => void kaal.stop());
  const summary = await kaal.tick().finally(() => kaal.stop());
  const counts = COUNTS.filter((name) => summary[name] > 0).map((name) => `, ${summary[name]} ${name}`);
  const next = summary.nextAt ? ` Next due at ${formatTime(summary.nextAt)}.` : '';
  print(options, summary, [`${summary.fired} fired${counts.join('')}.${next}`, ...summary.warnings]);
  if (summary.failed + summary.lost > 0) process.exitCode = 1;
}
