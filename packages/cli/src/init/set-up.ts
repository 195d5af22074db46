import { type AppLines, appLines } from './app-lines';
import type { Choices } from './choices';
import { type Dashboard, dashboardOf, tokenFiles } from './dashboard';
import { detectChoices, type UrlVariable, urlVariable } from './detect';
import { installCommand, kaalPackages } from './install';
import { layoutOf } from './layout';
import { type Env, inspectProject, type PackageManager } from './project';
import { filesFor } from './templates';
import { tarballsFor, vendor, vendorAdvice } from './vendor';
import { type Change, writeFiles } from './write';

export interface SetUpOptions extends Partial<Choices> {
  force?: boolean;
  /** A folder of tarballs, to keep in the project in place of the registry's packages. */
  from?: string;
}

export interface Surroundings {
  readonly cwd: string;
  readonly env: Env;
  /** Without it, what was detected is taken. */
  readonly ask?: ((given: Partial<Choices>, detected: Choices) => Promise<Choices>) | undefined;
}

/** What was written, and what is left to do. */
export interface SetUp extends Choices {
  readonly packageManager: PackageManager;
  readonly changes: readonly Change[];
  readonly variable: UrlVariable | undefined;
  readonly install: readonly string[] | undefined;
  readonly add: readonly AppLines[];
  readonly dashboard: Dashboard;
  readonly advice: readonly string[];
}

/** Writes the files. It installs nothing and connects to nothing. */
export async function setUp(options: SetUpOptions, { cwd, env, ask }: Surroundings): Promise<SetUp> {
  const project = inspectProject(cwd, env);
  const detected = detectChoices(project, env);
  const { framework = detected.framework, backend = detected.backend, force = false } = options;
  const choices = ask ? await ask(options, detected) : { framework, backend };
  const layout = layoutOf(project, choices.framework);
  const variable = urlVariable(choices.backend, project, env);
  const dashboard = dashboardOf(choices.framework, project);
  const files = { ...filesFor(choices, layout, variable, dashboard), ...tokenFiles(dashboard, project) };
  // These two may refuse, so they come before anything is written.
  const tarballs =
    options.from === undefined ? undefined : tarballsFor(options.from, kaalPackages(choices), cwd, project);
  const install = installCommand(choices, project, tarballs !== undefined);
  return {
    ...choices,
    packageManager: project.packageManager,
    changes: [...writeFiles(cwd, project, files, force), ...(tarballs ? vendor(cwd, project, tarballs) : [])],
    variable,
    install,
    add: appLines(choices.framework, layout),
    dashboard,
    advice: tarballs ? vendorAdvice(cwd, project) : [],
  };
}
