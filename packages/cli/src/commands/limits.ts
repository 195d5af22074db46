import type { Duration, Kaal } from '@kaal/core';
import { limitSizes } from '@kaal/host/internal';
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

type Size = Parameters<Kaal['limits']['set']>[1];

const sizeOf = (size: Size): string => ('rate' in size ? `${size.rate} per ${size.interval}` : `${size.limit} at once`);

export function limits(
  action: 'list' | 'set' | 'clear',
  name: string | undefined,
  options: LimitsOptions,
  command: Command,
): Promise<void> {
  const { key, limit, rate, interval } = options;
  if (action !== 'list' && name === undefined) command.error(`error: '${action}' needs the name of a job or a group`);
  const use = async (kaal: Kaal): Promise<void> => {
    const size = { limit, rate, interval } as Size;
    const changed =
      name === undefined || action === 'list'
        ? undefined
        : await logged<unknown>(kaal, `limits.${action}`, { name, key, ...size }, () =>
            action === 'set' ? kaal.limits.set(name, size, { key }) : kaal.limits.clear(name, { key }),
          );
    const sizes = await limitSizes(kaal);
    const rows = [
      ...sizes.declared.map((one) => [one.name, one.keyed ? 'each' : 'all', sizeOf(one), 'code']),
      ...sizes.items.map((one) => [one.name, one.key ?? 'all', sizeOf(one), 'override']),
    ].sort(([a = ''], [b = '']) => a.localeCompare(b, 'en'));
    print(options, sizes, [
      ...(changed === false ? [`'${name}' had no such override.`, ''] : []),
      ...(rows.length > 0 ? table([['LIMIT', 'KEY', 'SIZE', 'FROM'], ...rows]) : ['No job has a limit.']),
    ]);
  };
  return withProject(options, use, action === 'list' ? 'reads' : 'writes');
}
