import { posix } from 'node:path';
import type { Framework } from './choices';
import type { Project } from './project';

/** Where the files go, and how they refer to each other. Paths are from the project's top, with forward slashes. */
export interface Layout {
  readonly config: string;
  /** The file that makes the instance: the config itself, or one that the config re-exports. */
  readonly instance: string;
  readonly syntax: 'import' | 'require';
  /** The folder of the app's entry file. */
  readonly source: string;
  /** How a file in `folder` imports the instance. */
  specifierFrom(folder: string): string;
}

function paths(project: Project, framework: Framework): Pick<Layout, 'config' | 'instance' | 'source'> {
  const { typescript, source } = project;
  const single = (config: string, folder = source): ReturnType<typeof paths> => ({
    config,
    instance: config,
    source: folder,
  });
  if (framework === 'next') {
    const inSrc = ['app', 'pages'].some((name) => project.has(`src/${name}`) && !project.has(name));
    return single(typescript ? 'kaal.config.ts' : 'kaal.config.mjs', inSrc ? 'src' : '.');
  }
  if (!typescript) return single(project.hasManifest ? 'kaal.config.js' : 'kaal.config.mjs');
  if (source === '.') return single('kaal.config.ts');
  // A .ts file above the source folder would break `rootDir`, or move everything that tsc writes down a level.
  return { config: 'kaal.config.mjs', instance: `${source}/kaal.ts`, source };
}

export function layoutOf(project: Project, framework: Framework): Layout {
  const { config, instance, source } = paths(project, framework);
  const { esm, typescript, importsTs, hasManifest } = project;
  const syntax = esm || typescript || framework === 'next' || !hasManifest ? 'import' : 'require';
  // Next's bundlers do not take .js to mean .ts, and neither does ts-node in CommonJS.
  const extension = framework === 'next' ? '' : importsTs ? '.ts' : esm ? '.js' : '';
  return {
    config,
    instance,
    source,
    syntax,
    specifierFrom(folder) {
      const path = posix.relative(`/${folder}`, `/${instance}`).replace(/\.ts$/, extension);
      return path.startsWith('../') ? path : `./${path}`;
    },
  };
}

/** `binding` is as it stands in an import: `scheduler`, or `{ kaal }`. */
export function importLine({ syntax }: Layout, binding: string, from: string): string {
  return syntax === 'import' ? `import ${binding} from '${from}';` : `const ${binding} = require('${from}');`;
}
