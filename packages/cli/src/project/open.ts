import { createKaal, type Kaal, KaalError, type KaalOptions } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import { backendFromUrl, loadScheduleFile, resolveKaal } from '@kaal/host/internal';
import { type LogOptions, makeLogger } from '../output/logger';
import { type Config, loadConfig } from './config';
import { guardDatabase } from './missing-database';

export interface ProjectOptions extends LogOptions {
  config?: string;
  file?: string;
  backend?: string;
  namespace?: string;
  env?: string;
  queues?: string[];
}

type Queues = NonNullable<KaalOptions['queues']>;

/** The chosen queues, with the slots that the config gives them. */
function onlyQueues(given: Queues | undefined, chosen: readonly string[]): Queues {
  if (given === undefined || !(Symbol.iterator in given)) {
    return Object.fromEntries(chosen.map((queue) => [queue, given?.[queue] ?? {}]));
  }
  const matching = (name: string): string[] =>
    chosen.filter((queue) => (name.endsWith('*') ? queue.startsWith(name.slice(0, -1)) : queue === name));
  const pools = given.map((pool) => ({ ...pool, names: [...new Set(pool.names.flatMap(matching))] }));
  const alone = chosen.filter((queue) => !pools.some(({ names }) => names.includes(queue)));
  return [...pools.filter(({ names }) => names.length > 0), ...alone.map((queue) => ({ names: [queue] }))];
}

/** The config, or a new instance where there is none. */
export async function readProject(options: ProjectOptions): Promise<Config> {
  if (options.env !== undefined) process.env.KAAL_ENV = options.env;
  return (await loadConfig(options.config)) ?? { kaal: createKaal() };
}

/** The config's instance, with its backend and settings. A flag wins over the config and the variables. */
export async function openProject(
  options: ProjectOptions,
  logTo: NodeJS.WriteStream = process.stderr,
  config?: Config,
): Promise<Kaal> {
  const { kaal } = config ?? (await readProject(options));
  const internals = internalsOf(kaal);
  const { given, used } = internals;
  if (used && given.backend === undefined) {
    const message = 'The config file uses its instance before that has a backend. Pass one to createKaal().';
    throw new KaalError('INVALID_CONFIG', message);
  }
  if (options.backend !== undefined) internals.reconfigure({ backend: backendFromUrl(options.backend) });
  return resolveKaal({
    kaal,
    namespace: options.namespace,
    schedulerConfigPath: options.file,
    queues: options.queues && onlyQueues(given.queues, options.queues),
    logger: used || given.logger !== undefined ? undefined : makeLogger(options, logTo),
    fallback: () => backendFromUrl('file:.kaal/kaal.db'),
  });
}

/** For a command that fires nothing: a broken schedule file must not keep an operator from looking, or pausing. */
export async function withProject(
  options: ProjectOptions,
  use: (kaal: Kaal) => Promise<void>,
  access: 'reads' | 'writes' = 'reads',
): Promise<void> {
  const kaal = await openProject(options);
  guardDatabase(kaal, options.backend, access === 'writes');
  try {
    loadScheduleFile(kaal);
  } catch (error) {
    if (!(error instanceof KaalError) || options.file !== undefined) throw error;
    const { logger } = internalsOf(kaal).settings;
    for (const line of error.message.split('\n')) logger.warn({}, line);
  }
  await use(kaal).finally(() => kaal.stop());
}
