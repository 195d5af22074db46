#!/usr/bin/env node
// The `kaal` command of an install from a git URL, which holds only source. It builds the packages and runs the real
// command, whose `init` and `vendor` put the tarballs in this package's place.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { built } from './build.mjs';

let folder;
try {
  folder = built();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
if (['init', 'vendor'].includes(process.argv[2])) process.argv.splice(3, 0, '--from', join(folder, 'tarballs'));
await import(pathToFileURL(join(folder, 'packages/cli/bin/kaal.js')).href);
