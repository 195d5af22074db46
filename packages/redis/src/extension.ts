import type { ExtendedStore, RunWrite, Size, Store } from '@kaal/core/backend';
import { flag, numberOrNull } from './fields';
import { entriesScript, hashScript, recordScript, signalScript } from './lua/entry-scripts';
import { fullScript, resizeScript, wakeGatesScript } from './lua/size-scripts';
import { takeOutdatedScript, versionsScript } from './lua/version-scripts';
import { decodeRuns, editionOf, encodeLimits, leaseArgs, pushNewRuns } from './run-codec';
import { amend } from './runs';
import type { ScriptRunner } from './script-runner';

async function record(scripts: ScriptRunner, writes: readonly RunWrite[]): Promise<Set<string>> {
  const args = [writes.map(({ id }) => id).join('\t')];
  for (const { token, entries, children } of writes) {
    const { once, runs = [], expects } = children ?? {};
    const texts = 2 * (entries.size + (expects ? 1 : 0));
    args.push(`${token}\0${once === undefined ? '' : `=${once}`}\0${texts}\0${runs.length}\0`);
    for (const [name, data] of entries) args.push(name, data);
    if (expects) args.push(`#${expects.group}`, String(expects.count));
    pushNewRuns(args, runs);
  }
  const marks = await scripts.once<string>(recordScript, args);
  return new Set(writes.flatMap(({ id }, index) => (marks[index] === '1' ? [id] : [])));
}

async function readHash(scripts: ScriptRunner, key: string): Promise<[field: string, value: string][]> {
  const reply = await scripts.run<string[]>(hashScript, [key]);
  return Array.from({ length: reply.length / 2 }, (_, at) => [reply[2 * at] ?? '', reply[2 * at + 1] ?? '']);
}

function decodeSize(text: string): Size {
  const [max, window, ...label] = text.split(',');
  return { max: Number(max), window: numberOrNull(window), label: label.join(',') };
}

/** What `ExtendedStore` adds. */
export function extension(scripts: ScriptRunner): Omit<ExtendedStore, keyof Store> {
  return {
    extension: async () => 2,

    async takeOutdated(jobs, lease, limit) {
      const lines = Array.from(
        jobs,
        ([job, { version, inOrder }]) => `${job}\t${editionOf(version)}\t${flag(inOrder)}\n`,
      );
      const args = [...leaseArgs(lease), String(limit), lines.join('')];
      return decodeRuns(await scripts.once<string[]>(takeOutdatedScript, args));
    },
    async waitingJobs() {
      const names = await scripts.run<string[]>(versionsScript);
      return [...new Set(names.map((name) => name.slice(0, name.indexOf('\t'))))];
    },
    alter: (ids, change) => amend(scripts, change, ids),

    record: (writes) => record(scripts, writes),
    signal: (id, name, data) => scripts.once<'stored'>(signalScript, [id, name, data]),
    async entries(ids, names) {
      const found = new Map<string, Map<string, string>>();
      if (names?.length === 0) return found;
      const reply = await scripts.run<string[]>(entriesScript, [ids.join('\t'), ...(names ?? [])]);
      for (let at = 0; at < reply.length; at += 3) {
        const [id = '', name = '', data = ''] = reply.slice(at, at + 3);
        found.set(id, (found.get(id) ?? new Map<string, string>()).set(name, data));
      }
      return found;
    },
    async reports(id, group) {
      return new Map((await readHash(scripts, `reports:${id}:${group}`)).map(([index, text]) => [Number(index), text]));
    },

    async resize(id, size) {
      await scripts.once(resizeScript, [id, size ? `${size.max},${size.window ?? ''},${size.label}` : '']);
      let cursor = '0';
      do cursor = await scripts.run<string>(wakeGatesScript, [cursor, id]);
      while (cursor !== '0');
    },
    sizes: async () => new Map((await readHash(scripts, 'sizes')).map(([id, text]) => [id, decodeSize(text)])),
    full: async (limits) => (await scripts.run(fullScript, [encodeLimits(limits)])) === '1',
  };
}
