// The peers need Node 22 or later, so the benchmark runs on the Node 24 that the repo installs.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { node24Path } from '@kaal/test-servers';

const main = fileURLToPath(new URL('./dist/main.js', import.meta.url));
process.exit(spawnSync(node24Path(), [main, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1);
