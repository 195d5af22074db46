import { createRequire } from 'node:module';
import { join } from 'node:path';

function optionLine({ flags, argChoices, defaultValue, envVar }) {
  const notes = [
    argChoices?.join(' | '),
    defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
    envVar && `or ${envVar}`,
  ].filter(Boolean);
  return `  ${flags}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}

function commandLines(command, parent = []) {
  const words = [...parent, [command.name(), ...command.aliases()].join('|')];
  const operands = command.registeredArguments.map((argument) => {
    const name = `${argument.name()}${argument.variadic ? '...' : ''}`;
    return argument.required ? `<${name}>` : `[${name}]`;
  });
  const options = command.options
    .filter(({ hidden }) => !hidden)
    .sort((a, b) => a.name().localeCompare(b.name(), 'en'));
  const commands = command.commands.toSorted((a, b) => a.name().localeCompare(b.name(), 'en'));
  return [
    [...words, ...operands].join(' '),
    ...options.map(optionLine),
    '',
    ...commands.flatMap((child) => commandLines(child, words)),
  ];
}

/** The CLI's commands and flags. They are read from its source, since the build exports nothing and runs at once. */
export async function commandSections(folder) {
  const manifest = join(folder, 'package.json');
  const { createJiti } = createRequire(manifest)('jiti');
  const { buildProgram } = await createJiti(manifest, { fsCache: false }).import('./src/program.ts');
  return [{ title: 'Commands', language: 'text', lines: commandLines(buildProgram()) }];
}
