import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { expect, test } from 'vitest';
import { allPages, lineAt, type Page, ROOT, readPage } from './pages.fixture';

function tokensOf({ text }: Page): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens;
}

const plain = (token: Token): string =>
  'tokens' in token && token.tokens ? token.tokens.map(plain).join('') : 'text' in token ? token.text : '';

function anchorsOf(page: Page): string[] {
  const slugger = new Slugger();
  return tokensOf(page).flatMap((token) => (token.type === 'heading' ? slugger.slug(plain(token)) : []));
}

function targetsOf(token: Token): string[] {
  if (token.type === 'link' || token.type === 'image') return [token.href];
  if (token.type !== 'html') return [];
  return [...token.raw.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g)].map((match) => match[1] ?? '');
}

function brokenLinks(page: Page): string[] {
  const relative = tokensOf(page)
    .flatMap(targetsOf)
    .filter((target) => !URL.canParse(target));
  return relative.flatMap((target) => {
    const [file, anchor] = decodeURI(target).split('#');
    const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
    const place = `${page.path}:${lineAt(page.text, page.text.indexOf(target))}`;
    if (file && !existsSync(join(ROOT, path))) return `${place}: there is no ${path}`;
    if (!anchor || !path.endsWith('.md')) return [];
    return anchorsOf(file ? readPage(path) : page).includes(anchor) ? [] : `${place}: ${path} has no #${anchor}`;
  });
}

test('every relative link leads to a file, and every anchor to a heading', () => {
  expect(allPages().flatMap(brokenLinks)).toEqual([]);
});

test('a missing file and a missing heading are reported by page and line', () => {
  const text = [
    '# The `tick()` route',
    '[here](#the-tick-route), [there](../CONTRIBUTING.md#tests), `[code](none.md)`, [away](https://example.com)',
    '![gone](images/gone.png)',
    '[renamed](../CONTRIBUTING.md#renamed)',
  ].join('\n');
  expect(brokenLinks({ path: 'docs/faulty.md', text })).toEqual([
    'docs/faulty.md:3: there is no docs/images/gone.png',
    'docs/faulty.md:4: CONTRIBUTING.md has no #renamed',
  ]);
});
