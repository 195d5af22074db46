import { type AppLines, appLines } from './app-lines';
import type { Choices } from './choices';
import { detectChoices, type UrlVariable, urlVariable } from './detect';
import { installCommand } from './install';
import { layoutOf } from './layout';
import { type Env, inspectProject, type PackageManager } from './project';
import { filesFor } from './templates';
import { type Change, writeFiles } from './write';

export interface SetUpOptions extends Partial<Choices> {
  force?: boolean;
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
}

/** Writes the files. It installs nothing and connects to nothing. */
export async function setUp(options: SetUpOptions, { cwd, env, ask }: Surroundings): Promise<SetUp> {
  const project = inspectProject(cwd, env);
  const detected = detectChoices(project, env);
  const { framework = detected.framework, backend = detected.backend, force = false } = options;
  const choices = ask ? await ask(options, detected) : { framework, backend };
  const layout = layoutOf(project, choices.framework);
  const variable = urlVariable(choices.backend, project, env);
  return {
    ...choices,
    packageManager: project.packageManager,
    changes: writeFiles(cwd, project, filesFor(choices, layout, variable), force),
    variable,
    install: installCommand(choices, project),
    add: appLines(choices.framework, layout),
  };
}
