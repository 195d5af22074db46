import type { Duration, Kaal } from '@kaal/core';
import type { Command } from 'commander';
import { print, table } from '../output/text';
import { logged } from '../project/actor';
import { type ProjectOptions, withProject } from '../project/open';

interface LimitsOptions extends ProjectOptions {
  key?: string;
  limit?: number;
  rate?: number;
  interval?: Duration;
}

export function limits(
  action: 'list' | 'set' | 'clear',
  name: string | undefined,
  options: LimitsOptions,
  command: Command,
): Promise<void> {
  const { key, limit, rate, interval } = options;
  if (action !== 'list' && name === undefined) command.error(`error: '${action}' needs the name of a job or a group`);
  const use = async (kaal: Kaal): Promise<void> => {
    if (action !== 'list' && name !== undefined) {
      const size = { limit, rate, interval } as Parameters<Kaal['limits']['set']>[1];
      await logged<unknown>(kaal, `limits.${action}`, { name, key, ...size }, () =>
        action === 'set' ? kaal.limits.set(name, size, { key }) : kaal.limits.clear(name, { key }),
      );
    }
    const items = await kaal.limits.list();
    const rows = items.map((one) => [
      one.name,
      one.key ?? 'all',
      'rate' in one ? `${one.rate} per ${one.interval}` : `${one.limit} at once`,
    ]);
    print(
      options,
      { items },
      rows.length > 0 ? table([['LIMIT', 'KEY', 'SIZE'], ...rows]) : ['Every limit is as the code says.'],
    );
  };
  return withProject(options, use, action === 'list' ? 'reads' : 'writes');
}
