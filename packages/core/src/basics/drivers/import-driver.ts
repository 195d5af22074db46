import { KaalError } from '../errors';

/**
 * Loads an optional driver in a way that no bundler sees, so that a bundle builds without it. It looks beside `from`
 * (the caller's `import.meta.url`, which finds a peer dependency), then in the working directory, then beside the
 * process's entry script (which finds what a command run through npx brought with it).
 *
 * The result reads like an `import()`: the named exports, and `default`.
 *
 * @param install The packages to name in the `MISSING_DRIVER` error, if not just `name`'s, or a whole command.
 */
export async function importDriver(name: string, install?: string, from?: string): Promise<unknown> {
  const { createRequire } = process.getBuiltinModule('node:module');
  for (const origin of [from, `${process.cwd()}/`, entryScript()]) {
    if (!origin) continue;
    const load = createRequire(origin);
    try {
      load.resolve(name);
    } catch (error) {
      if (error instanceof Object && 'code' in error && error.code !== 'MODULE_NOT_FOUND') throw error;
      continue;
    }
    // A driver that is there but fails to load throws its own error: installing it again is not the cure.
    const loaded: object = load(name);
    return { default: loaded, ...loaded };
  }
  const packages = install ?? name.split('/', name.startsWith('@') ? 2 : 1).join('/');
  const command = /^(npm|pnpm|yarn|bun) /.test(packages) ? packages : `npm install ${packages}`;
  throw new KaalError(
    'MISSING_DRIVER',
    `The driver '${name}' is not installed. Run: ${command}\nIn a bundled app, pass a client instead of a URL.`,
  );
}

/** With links followed, since a command is started through one in `node_modules/.bin`. */
function entryScript(): string | undefined {
  const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
  const script = process.argv[1];
  return script && existsSync(script) ? realpathSync(script) : undefined;
}
