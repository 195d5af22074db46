import { KaalError } from '@kaal/core';
import { addCommand, runInstall, showCommand } from '../init/install';
import { inspectProject } from '../init/project';
import { tarballsFor, vendorAdvice, vendor as writeTarballs } from '../init/vendor';
import { type OutputOptions, print, table } from '../output/text';

interface VendorOptions extends OutputOptions {
  from?: string;
  install: boolean;
}

export function vendor(names: readonly string[], options: VendorOptions): void {
  if (options.from === undefined) {
    const message = `To build the packages, run: npx <Kaal's git URL> vendor. To use built ones, give --from <folder>.`;
    throw new KaalError('INVALID_OPTION', message);
  }
  const [cwd, { env }] = [process.cwd(), process];
  const project = inspectProject(cwd, env);
  const wanted = names.map((name) => `@kaal/${name.replace(/^@kaal\//, '')}`);
  const tarballs = tarballsFor(options.from, wanted, cwd, project);
  if (tarballs.length === 0) {
    throw new KaalError('INVALID_OPTION', "This folder has no @kaal package. Name one, as in 'core', or use 'init'.");
  }
  const changes = writeTarballs(cwd, project, tarballs);
  const install = addCommand(project, []);
  if (options.install) runInstall(install, cwd, env);
  const advice = vendorAdvice(cwd, project);
  print(options, { changes, advice, install: options.install ? undefined : install }, [
    ...table(changes.map(({ action, path }) => [action, path])),
    ...(options.install ? [] : [`Install them with: ${showCommand(install)}`]),
    ...advice,
  ]);
}
