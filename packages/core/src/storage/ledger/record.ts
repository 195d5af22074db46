import type { NewRun } from '../../model/runs/run-record';
import { poked, withEntries } from '../../model/runs/transitions';
import type { ExtendedStore, RunWrite } from '../extension';
import { insertRuns } from './insert';
import type { Change, Entry, Ledger } from './ledger';

/** `ExtendedStore.record`. */
export async function recordWrites(ledger: Ledger, writes: readonly RunWrite[]): Promise<Set<string>> {
  if (writes.length === 0) return new Set();
  const rows = new Map((await ledger.lock(writes.map(({ id }) => id))).map((row) => [row.id, row]));
  const applying = writes.flatMap((write) => {
    const run = rows.get(write.id);
    if (!run || run.token !== write.token) return [];
    return write.children && run.cancelRequested ? [] : [{ write, run }];
  });
  const guards = applying.flatMap(({ write }) =>
    write.children ? [{ run: write.id, name: write.children.once }] : [],
  );
  const repeated = new Set(guards.length > 0 ? (await ledger.entries(guards)).map(({ run }) => run) : []);

  const entries: Entry[] = [];
  const changes: Change[] = [];
  let children: readonly NewRun[] = [];
  for (const { write, run } of applying) {
    if (repeated.has(run.id)) continue;
    for (const [name, data] of write.entries) entries.push({ run: run.id, name, data });
    const expects = write.children?.expects;
    if (expects) entries.push({ run: run.id, name: `#${expects.group}`, data: String(expects.count) });
    if (write.children) children = children.concat(write.children.runs);
    const after = write.children ? { ...run, attached: 'children' as const } : withEntries(run);
    if (after.attached !== run.attached) changes.push({ before: run, after });
  }
  if (entries.length > 0) await ledger.putEntries(entries);
  if (changes.length > 0) await ledger.write(changes);
  if (children.length > 0) await insertRuns(ledger, children);
  return new Set(applying.map(({ run }) => run.id));
}

/** `ExtendedStore.signal`. */
export async function signalRun(
  ledger: Ledger,
  id: string,
  name: string,
  data: string,
): ReturnType<ExtendedStore['signal']> {
  const [before] = await ledger.lock([id]);
  if (!before) return 'absent';
  if (before.finishedAt !== null) return 'ended';
  if ((await ledger.entries([{ run: id, name }])).length > 0) return 'repeated';
  await ledger.putEntries([{ run: id, name, data }]);
  const after = poked(withEntries(before), ledger.now);
  if (after !== before) await ledger.write([{ before, after }]);
  if (before.state === 'waiting' && before.waits) ledger.notify('runs');
  return 'stored';
}
