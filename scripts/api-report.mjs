// Writes packages/*/api-report.md from the build. With --check it writes nothing, and fails if a report is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandSections } from './api-report/commands.mjs';
import { declarationSections } from './api-report/declarations.mjs';
import { published } from './published.mjs';

async function routeSections() {
  const { ROUTES } = await import('../packages/host/dist/internal.js');
  const lines = ROUTES.toSorted((a, b) => a.path.localeCompare(b.path, 'en')).map(
    ({ method, path, open, change }) =>
      `${method.padEnd(4)} /${path}${open ? ' (open)' : ''}${change ? ' (a change)' : ''}`,
  );
  return [{ title: 'HTTP routes, below the mount path', language: 'text', lines }];
}

/** The lines that only one side has. A report that differs only in their order has none. */
function difference(committed, current) {
  const only = (sign, text, other) => {
    const others = other.split('\n');
    return text.split('\n').flatMap((line) => {
      const index = others.indexOf(line);
      if (index === -1) return `${sign} ${line}`;
      others.splice(index, 1);
      return [];
    });
  };
  return [...only('-', committed, current), ...only('+', current, committed)].join('\n');
}

const declarations = declarationSections(published);
const cli = published.find(({ name }) => name === '@kaal/cli');
const extras = { '@kaal/cli': await commandSections(cli.folder), '@kaal/host': await routeSections() };

for (const { name, folder } of published) {
  const sections = [...declarations.get(name), ...(extras[name] ?? [])]
    .filter(({ lines }) => lines.length > 0)
    .map(({ title, language, lines }) => `## ${title}\n\n\`\`\`${language}\n${lines.join('\n').trim()}\n\`\`\``);
  const report = `${[`# The public API of ${name}`, 'Written by `npm run api:update`.', ...sections].join('\n\n')}\n`;
  const file = join(folder, 'api-report.md');
  const committed = existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
  if (committed === report) continue;
  if (process.argv.includes('--check')) {
    console.error(`The public API of ${name} differs from its api-report.md:\n${difference(committed, report)}\n`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, report);
    console.log(`Updated the report of ${name}.`);
  }
}
if (process.exitCode) console.error("If that is meant, and breaks no program, run 'npm run api:update'.");
