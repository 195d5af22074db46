import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isRecord } from '@kaal/core/internal';
import type { Project } from './project';
import { isKaalPackage, readTarballs, type Tarball } from './tarballs';
import { type Change, writing } from './write';

const FOLDER = 'vendor/kaal';
const VENDORED = /^file:(?:\.\/)?(vendor\/kaal\/kaal-[\w.-]+-[\da-f]{8}\.tgz)$/;
/** What a git URL installs: the source, which the tarballs replace. */
const SOURCE = 'kaal-monorepo';

const vendoredPath = (range: unknown): string | undefined => VENDORED.exec(String(range))?.[1];

export const isVendored = ({ dependencies }: Project): boolean => Object.values(dependencies).some(vendoredPath);

/** These packages, with those that the project has already, so that all are of one build. */
export function tarballsFor(from: string, names: readonly string[], cwd: string, project: Project): Tarball[] {
  return readTarballs(resolve(cwd, from), [...names, ...Object.keys(project.dependencies).filter(isKaalPackage)]);
}

/** The text of package.json with these tarballs, in its own indentation and line ends. */
function declaring(text: string, tarballs: readonly Tarball[]): string {
  const manifest: Record<string, unknown> = JSON.parse(text);
  const [main, dev] = [manifest.dependencies, manifest.devDependencies].map((list) => (isRecord(list) ? list : {}));
  const dependencies = { ...main };
  for (const list of [dependencies, dev]) delete list?.[SOURCE];
  for (const { name, file } of tarballs) {
    // What a package in production needs must be there too.
    const devOnly = dev && name in dev && !tarballs.some(({ siblings }) => siblings.includes(name));
    if (!devOnly) delete dev?.[name];
    (devOnly ? dev : dependencies)[name] = `file:${FOLDER}/${file}`;
  }
  manifest.dependencies = Object.fromEntries(Object.entries(dependencies).sort(([a], [b]) => a.localeCompare(b, 'en')));
  const json = `${JSON.stringify(manifest, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
  return text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json;
}

/** Puts the tarballs in the project and its package.json, and removes those that they replace. */
export function vendor(cwd: string, project: Project, tarballs: readonly Tarball[]): Change[] {
  const paths = tarballs.map(({ file }) => `${FOLDER}/${file}`);
  const stale = Object.values(project.dependencies)
    .flatMap((range) => vendoredPath(range) ?? [])
    .filter((path) => !paths.includes(path));
  const changes: Change[] = [
    ...paths.filter((path) => !project.has(path)).map((path) => ({ action: 'created' as const, path })),
    ...stale.map((path) => ({ action: 'removed' as const, path })),
    { action: 'updated', path: 'package.json' },
  ];
  writing(() => {
    mkdirSync(join(cwd, FOLDER), { recursive: true });
    // The usual .gitignore for Node has *.tgz.
    writeFileSync(join(cwd, FOLDER, '.gitignore'), '!*.tgz\n');
    for (const { file, bytes } of tarballs) writeFileSync(join(cwd, FOLDER, file), bytes);
    writeFileSync(join(cwd, 'package.json'), declaring(project.read('package.json') ?? '{}', tarballs));
    for (const path of stale) rmSync(join(cwd, path), { force: true });
  });
  return changes;
}

/** What else it takes for a clean install to find the tarballs. */
export function vendorAdvice(cwd: string, project: Project): string[] {
  const ignored = spawnSync('git', ['check-ignore', '--quiet', '--no-index', FOLDER], { cwd }).status === 0;
  const dockerfile = project.read('Dockerfile');
  return [
    ignored
      ? `Git ignores ${FOLDER}, which every install needs. Commit it with: git add --force ${FOLDER}`
      : `Commit ${FOLDER} with package.json and the lockfile.`,
    ...(dockerfile === undefined || dockerfile.includes(FOLDER)
      ? []
      : [`In the Dockerfile, before the install, add: COPY ${FOLDER} ${FOLDER}`]),
  ];
}
