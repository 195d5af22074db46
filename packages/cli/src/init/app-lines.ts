import { posix } from 'node:path';
import type { Framework } from './choices';
import { importLine, type Layout } from './layout';

/** Code for the user to add: `init` edits none of the app's own. */
export interface AppLines {
  readonly where: string;
  readonly lines: readonly string[];
}

const OPTIONS = '{ kaal: scheduler, startScheduler: true, routes }';
const ROUTES = 'const routes = process.env.KAAL_TOKEN ? { token: process.env.KAAL_TOKEN } : undefined;';

function nextLines(layout: Layout): AppLines[] {
  const extension = layout.instance.endsWith('.ts') ? 'ts' : 'js';
  const lib = posix.join(layout.source, 'lib');
  return [
    {
      where: `${lib}/kaal.${extension}`,
      lines: [
        "import { defineKaal } from '@kaal/next';",
        importLine(layout, 'scheduler', layout.specifierFrom(lib)),
        '',
        ROUTES,
        `export const { getKaal, register, handlers } = defineKaal(${OPTIONS});`,
      ],
    },
    {
      where: posix.join(layout.source, `instrumentation.${extension}`),
      // Next compiles this file for the edge runtime too, where the config's imports do not load.
      lines: [
        'export async function register() {',
        "  if (process.env.NEXT_RUNTIME === 'nodejs') await (await import('./lib/kaal')).register();",
        '}',
      ],
    },
    {
      where: posix.join(layout.source, `app/kaal/[[...path]]/route.${extension}`),
      lines: ["import { handlers } from '../../../lib/kaal';", '', 'export const { GET, POST } = handlers;'],
    },
  ];
}

function nestLines(layout: Layout): AppLines[] {
  const lines = [
    importLine(layout, '{ KaalModule }', '@kaal/nest'),
    importLine(layout, 'scheduler', layout.specifierFrom(layout.source)),
    '',
    ROUTES,
    'const kaalModule = KaalModule.forRoot({ kaal: scheduler, routes });',
  ];
  return [
    {
      where: "your root module's file, with kaalModule in its imports in place of any ScheduleModule.forRoot()",
      lines,
    },
  ];
}

export function appLines(framework: Framework, layout: Layout): AppLines[] {
  if (framework === 'none') return [];
  if (framework === 'next') return nextLines(layout);
  if (framework === 'nest') return nestLines(layout);
  const plugin = framework === 'fastify';
  const lines = [
    importLine(layout, plugin ? '{ kaalPlugin }' : '{ kaal }', `@kaal/${framework}`),
    importLine(layout, 'scheduler', layout.specifierFrom(layout.source)),
    '',
    ROUTES,
    plugin ? `app.register(kaalPlugin, ${OPTIONS});` : `kaal(app, ${OPTIONS});`,
  ];
  const folder = layout.source === '.' ? '' : ` in ${layout.source}/`;
  return [{ where: `the file${folder} that makes your app, before its routes`, lines }];
}
