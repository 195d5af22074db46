import { type OutputOptions, print, table } from '../output/text';
import { runInstall, showCommand } from './install';
import type { PackageManager } from './project';
import { type SetUp, type SetUpOptions, setUp } from './set-up';

interface InitOptions extends SetUpOptions, OutputOptions {
  yes?: boolean;
  install: boolean;
}

const RUNNERS: Record<PackageManager, string> = { npm: 'npx', pnpm: 'pnpm', yarn: 'yarn', bun: 'bun run' };

const indented = (lines: readonly string[]): string[] => ['', ...lines.map((line) => line && `  ${line}`), ''];

function describe(result: SetUp): string[] {
  const { framework, backend, packageManager, changes, variable, install, add, dashboard, advice } = result;
  const kaal = `${RUNNERS[packageManager]} kaal`;
  const commands = table([
    [`${kaal} migrate`, '# prepares the backend'],
    [`${kaal} tick`, '# runs the sample job once'],
    [`${kaal} status`, '# shows the schedules and nodes'],
    ...(framework === 'none'
      ? [
          [`${kaal} start`, '# keeps running'],
          [`${kaal} dashboard`, `# serves ${dashboard.url} to this machine`],
        ]
      : []),
  ]);
  return [
    `Kaal is set up ${framework === 'none' ? 'to run by itself' : `for ${framework}`}, on the ${backend} backend.`,
    ...indented(table(changes.map(({ action, path }) => [action, path]))),
    ...(advice.length > 0 ? [...advice, ''] : []),
    ...(install ? ['Install what it needs:', ...indented([showCommand(install)])] : []),
    ...(variable?.isSet === false ? [`Set ${variable.name} to your ${backend}:// URL.`, ''] : []),
    ...add.flatMap(({ where, lines }) => [`Add to ${where}:`, ...indented(lines)]),
    ...(dashboard.tokenFile
      ? [
          `The dashboard is then at /kaal/ in your app, as in ${dashboard.url}`,
          `Sign in with KAAL_TOKEN, which is in ${dashboard.tokenFile}. On another machine, set that variable.`,
          '',
        ]
      : []),
    'Try it:',
    ...indented(commands),
  ];
}

export async function init(options: InitOptions): Promise<void> {
  const { env, stdin, stdout } = process;
  const cwd = process.cwd();
  const interactive = stdin.isTTY && stdout.isTTY && !options.yes && !options.json;
  const ask = interactive ? (await import('./prompts')).askChoices : undefined;
  const result = await setUp(options, { cwd, env, ask });
  let { install } = result;
  try {
    if (install && options.install) runInstall(install, cwd, env);
    if (options.install) install = undefined;
  } catch (error) {
    // A second init would refuse to run, so this is the one chance to show the lines.
    if (!options.json) print(options, result, describe(result));
    throw error;
  }
  print(options, { ...result, install }, describe({ ...result, install }));
}
