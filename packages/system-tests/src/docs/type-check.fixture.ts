import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { type Block, blocksOf, type Page, ROOT } from './pages.fixture';

/** Nothing is written here. From this place, imports find the built packages and the drivers, as an app's would. */
const HOME = join(ROOT, 'packages/system-tests');

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  experimentalDecorators: true,
  noEmit: true,
  skipLibCheck: true,
  verbatimModuleSyntax: true,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  types: ['node'],
};

/** Each page is a folder. A block that opens with `// some/file.ts` is that file, unless an earlier block was. */
function filesOf(pages: Page[]): Map<string, Block> {
  const files = new Map<string, Block>();
  for (const block of pages.flatMap((page) => blocksOf(page, ['ts', 'typescript']))) {
    const name = /^\/\/ (\S+\.m?ts)\b/.exec(block.code)?.[1] ?? `line-${block.line}.ts`;
    const file = join(HOME, 'pages', block.page, name);
    files.set(files.has(file) ? join(dirname(file), `line-${block.line}.ts`) : file, block);
  }
  return files;
}

/** Checks every TypeScript block as a module of its own, in one program. Each fault starts with its page and line. */
export function typeFaults(pages: Page[]): string[] {
  const files = filesOf(pages);
  const names = [...files.keys()];
  const host = ts.createCompilerHost(OPTIONS);
  host.getCurrentDirectory = () => HOME;
  host.readFile = (file) => files.get(resolve(file))?.code ?? ts.sys.readFile(file);
  host.fileExists = (file) => files.has(resolve(file)) || ts.sys.fileExists(file);
  host.directoryExists = (folder) =>
    ts.sys.directoryExists(folder) || names.some((name) => name.startsWith(resolve(folder)));
  return ts.getPreEmitDiagnostics(ts.createProgram(names, OPTIONS, host)).map(({ file, start = 0, messageText }) => {
    const block = file && files.get(resolve(file.fileName));
    const line = (block?.line ?? 1) + (file?.getLineAndCharacterOfPosition(start).line ?? 0);
    return `${block?.page ?? file?.fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}
