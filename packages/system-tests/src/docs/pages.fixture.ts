import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));

export interface Page {
  /** From the repository's root. */
  path: string;
  text: string;
}

export interface Block {
  page: string;
  /** The page's line that holds the first line of code. */
  line: number;
  code: string;
}

export const readPage = (path: string): Page => ({ path, text: readFileSync(join(ROOT, path), 'utf8') });

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split('\n').length;

export function allPages(): Page[] {
  const inside = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
  const readmes = [...inside('packages'), ...inside('apps')].map((folder) => `${folder}/README.md`);
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...inside('docs').filter((path) => path.endsWith('.md')),
    ...readmes.filter((path) => existsSync(join(ROOT, path))),
  ].map(readPage);
}

/** The fenced blocks in any of these languages, those indented in a list included. */
export function blocksOf({ path, text }: Page, languages: string[]): Block[] {
  return [...text.matchAll(/^( *)(`{3,})(\w*)[^\n]*\n(.*?)^ *\2\s*?$/gms)]
    .filter((match) => languages.includes(match[3] ?? ''))
    .map(({ 1: indent, 4: code = '', index }) => ({
      page: path,
      line: lineAt(text, index) + 1,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    }));
}
