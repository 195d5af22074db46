import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Not every version is published for every platform.
const VERSION = '24.18.1';

/** The package that npm's `node` package would fetch in its install script. */
function platformPackage(): string {
  const { platform, arch } = process;
  return `${platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node'}-${platform}-${arch}`;
}

/**
 * The path of a Node 24 binary: this process's own, or one that the first call installs with npm into
 * node_modules/.cache. It is not a dependency, since pnpm would link it as `node` for scripts, whatever its alias.
 *
 * @example
 * spawn(node24Path(), ['script.mjs']);
 */
export function node24Path(): string {
  if (process.versions.node.startsWith('24.')) return process.execPath;
  const name = platformPackage();
  const folder = fileURLToPath(new URL(`../node_modules/.cache/${name}-${VERSION}`, import.meta.url));
  const file = join(folder, 'bin', 'node');
  if (existsSync(file)) return file;
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  try {
    const flags = ['--no-save', '--ignore-scripts', '--no-bin-links', '--no-audit', '--no-fund', '--prefer-offline'];
    execFileSync('npm', ['install', '--prefix', staging, ...flags, `${name}@${VERSION}`], {
      cwd: staging,
      stdio: 'pipe',
      timeout: 300_000,
    });
    renameSync(join(staging, 'node_modules', name), folder);
  } catch (error) {
    // Another process may have installed it meanwhile.
    if (!existsSync(file)) throw new Error(`Could not install ${name}@${VERSION} with npm.`, { cause: error });
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return file;
}
