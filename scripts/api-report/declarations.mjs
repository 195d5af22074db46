import { existsSync } from 'node:fs';
import { join, posix, resolve, sep } from 'node:path';
import ts from 'typescript';

const WIDTH = 120;
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

function entriesOf({ name, folder, exports }) {
  return Object.entries(exports)
    .filter(([path]) => path !== './internal' && path !== './package.json')
    .map(([path, target]) => {
      const file = join(folder, target.import.types);
      if (!existsSync(file)) throw new Error(`${file} is missing. Run 'npm run build' first.`);
      return { specifier: posix.join(name, path), folder, file };
    });
}

/** A declaration without comments, modifiers or the `$1` with which the bundler tells equal names apart. */
function print(node) {
  const text = printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, ts.isVariableDeclaration(node) ? 'const ' : '')
    .replace(/(?<=\w)\$\d+\b/g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
  if (ts.isVariableDeclaration(node)) return `${text};`;
  const longUnion = /^type \w+ = '[^\n]*';$/.test(text) && text.length > WIDTH;
  return longUnion ? text.replace(/ [=|] /g, (sign) => `${sign === ' = ' ? ' =' : ''}\n  | `) : text;
}

/**
 * For each package by name, the report's sections: each entry point's exports, then the types that they reach but that
 * no entry point exports. What another entry point exports is only named, so a change shows in one place.
 */
export function declarationSections(packages) {
  const entries = packages.flatMap(entriesOf);
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isIn = (folder, node) => resolve(node.getSourceFile().fileName).startsWith(join(folder, 'dist') + sep);
  const isTopLevel = (node) =>
    !ts.isModuleDeclaration(node) &&
    ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : (node.parent ?? node));
  const ownDeclarations = (symbol) =>
    (symbol.declarations ?? []).filter((node) => isTopLevel(node) && packages.some(({ folder }) => isIn(folder, node)));

  const homes = new Map();
  for (const entry of entries) {
    entry.source = program.getSourceFile(entry.file);
    entry.exports = checker.getExportsOfModule(checker.getSymbolAtLocation(entry.source)).toSorted(byName);
    for (const exported of entry.exports) {
      const symbol = target(exported);
      if (!symbol.declarations) throw new Error(`${entry.specifier} exports ${exported.name}, which is not built.`);
      if (!homes.has(symbol) && symbol.declarations.some((node) => isIn(entry.folder, node))) homes.set(symbol, entry);
    }
  }

  function sectionsOf({ folder }) {
    const reached = new Set();
    const imports = new Set();
    const visit = (node) => {
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (!named) return void ts.forEachChild(node, visit);
      const symbol = target(named);
      const declarations = ownDeclarations(symbol);
      if (declarations.length > 0 && !homes.has(symbol)) {
        if (reached.has(symbol)) return;
        reached.add(symbol);
        return declarations.forEach(visit);
      }
      const from = ts.findAncestor(named.declarations?.[0], ts.isImportDeclaration)?.moduleSpecifier.text;
      if (from && !from.startsWith('.')) imports.add(`${node.text.replace(/\$\d+$/, '')} from '${from}'`);
    };
    const show = (node) => {
      visit(node);
      return print(node);
    };

    const sections = entries
      .filter((entry) => entry.folder === folder)
      .map((entry) => {
        const [passedOn, own] = [[], []];
        for (const exported of entry.exports) {
          const symbol = target(exported);
          const home = homes.get(symbol) ?? entry;
          if (home !== entry) passedOn.push(`export { ${exported.name} } from '${home.specifier}';`);
          else {
            const renamed = symbol.name.replace(/\$\d+$/, '') === exported.name ? '' : ` // as ${exported.name}`;
            own.push(`${symbol.declarations.map((node) => `export ${show(node)}`).join('\n')}${renamed}\n`);
          }
        }
        const augmentations = entry.source.statements
          .filter(ts.isModuleDeclaration)
          .map((node) => `declare ${show(node)}\n`);
        return { title: entry.specifier, language: 'ts', lines: [...own, ...augmentations, ...passedOn] };
      });
    const unexported = [...reached].sort(byName).map((symbol) => `${ownDeclarations(symbol).map(print).join('\n')}\n`);
    return [
      ...sections,
      { title: 'Not exported, but reached by the exports', language: 'ts', lines: unexported },
      { title: 'Types of other packages', language: 'text', lines: [...imports].sort() },
    ];
  }

  return new Map(packages.map((manifest) => [manifest.name, sectionsOf(manifest)]));
}
