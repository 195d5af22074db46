import type { Choices } from './choices';
import type { Dashboard } from './dashboard';
import type { UrlVariable } from './detect';
import { importLine, type Layout } from './layout';

const SCHEDULE_FILE = `# 'defaults' applies everywhere. A section such as 'production' adds to it, as KAAL_ENV or NODE_ENV says.
defaults:
  jobs:
    - key: hello
      cron: "* * * * *" # or  every: 15m  or  when: every weekday at 9am
      job: hello
      payload: { name: world }
`;

const loading = (file: string, otherwise: string): string[] => [
  'try {',
  `  process.loadEnvFile('${file}');`,
  '} catch {',
  `  // Without the file, ${otherwise}.`,
  '}',
  '',
];

function backendCode(
  { backend, framework }: Choices,
  variable: UrlVariable | undefined,
): { before: string[]; value: string } {
  if (!variable)
    return { before: [], value: backend === 'memory' ? 'memoryBackend()' : "sqlBackend('file:.kaal/kaal.db')" };
  const { name, file } = variable;
  const load = file ? loading(file, `${name} comes from the environment`) : [];
  if (backend === 'redis')
    return { before: load, value: `redisBackend(process.env.${name} || 'redis://localhost:6379')` };
  const read = [...load, `const url = process.env.${name};`];
  const refuse = `throw new Error('Set ${name} to a ${backend}:// URL.');`;
  if (framework !== 'next') return { before: [...read, `if (!url) ${refuse}`, ''], value: 'sqlBackend(url)' };
  return {
    before: [
      ...read,
      "const building = process.env.NEXT_PHASE === 'phase-production-build';",
      `if (!url && !building) ${refuse}`,
      '',
    ],
    value: 'url ? sqlBackend(url) : undefined',
  };
}

function imports({ backend }: Choices, layout: Layout): string[] {
  if (backend === 'memory') return [importLine(layout, '{ createKaal, memoryBackend }', '@kaal/core')];
  const kind = backend === 'redis' ? 'redis' : 'sql';
  return [
    importLine(layout, '{ createKaal }', '@kaal/core'),
    importLine(layout, `{ ${kind}Backend }`, `@kaal/${kind}`),
  ];
}

function instanceFile(
  choices: Choices,
  layout: Layout,
  variable: UrlVariable | undefined,
  { tokenFile }: Dashboard,
): string {
  const { before, value } = backendCode(choices, variable);
  const noToken = 'the dashboard is off unless the environment has KAAL_TOKEN';
  return [
    ...imports(choices, layout),
    '',
    ...before,
    ...(tokenFile && tokenFile !== variable?.file ? loading(tokenFile, noToken) : []),
    'const scheduler = createKaal({',
    `  backend: ${value},`,
    '  // Keeps every finished run for a week, not only failures and the last of each schedule.',
    '  enableLogDispatchRegistry: true,',
    '});',
    '',
    '// config/scheduler.yml says when this job runs.',
    `scheduler.job('hello', (payload${layout.instance.endsWith('.ts') ? ': { name: string }' : ''}, run) => {`,
    `  run.logger.info(\`Hello, \${payload.name}!\`);`,
    '});',
    '',
    layout.syntax === 'import' ? 'export default scheduler;' : 'module.exports = scheduler;',
    '',
  ].join('\n');
}

/** The text of each file, by path. */
export function filesFor(
  choices: Choices,
  layout: Layout,
  variable: UrlVariable | undefined,
  dashboard: Dashboard,
): Record<string, string> {
  return {
    [layout.config]: `export { default } from './${layout.instance}';\n`,
    // Takes the place of the line above where the config makes the instance itself.
    [layout.instance]: instanceFile(choices, layout, variable, dashboard),
    'config/scheduler.yml': SCHEDULE_FILE,
  };
}
