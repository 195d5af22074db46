import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** A whole document, with the hashes by which a Content-Security-Policy allows its one script and its one style. */
export interface BuiltPage {
  readonly html: string;
  readonly scriptHash: string;
  readonly styleHash: string;
}

export type Pages = Readonly<Record<'dashboard' | 'signIn', BuiltPage>>;

const ICON =
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='#4f63d8' stroke-width='3' stroke-linecap='round'><circle cx='12' cy='12' r='10'/><path d='M12 7v5l3 3'/></svg>";

const hash = (text: string): string => `sha256-${createHash('sha256').update(text).digest('base64')}`;

/** esbuild escapes `</script` and `</style` in what it writes, so the result can stand inline. */
function bundle(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`./app/${entry}`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    target: ['chrome123', 'firefox120', 'safari17.5'],
    jsx: 'automatic',
    jsxImportSource: 'preact',
  });
  return outputFiles.map((file) => file.text).join('');
}

function page(title: string, script: string, style: string, body = ''): BuiltPage {
  const html = [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1"><meta name="robots" content="noindex">',
    `<title>${title}</title><link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">`,
    `<style>${style}</style></head><body>${body}<noscript>Kaal's dashboard needs JavaScript.</noscript>`,
    `<script>${script}</script></body></html>`,
  ].join('');
  return { html, scriptHash: hash(script), styleHash: hash(style) };
}

const SIGN_IN_FORM = [
  '<main class="sign-in"><form method="post" class="card"><h1>Sign in to Kaal</h1>',
  '<p class="muted">Use the token from your app\'s settings.</p>',
  '<label>Token<input name="token" type="password" autocomplete="current-password" required autofocus></label>',
  '<p role="alert" class="bad"></p><button type="submit" class="primary">Sign in</button></form></main>',
].join('');

export function bundlePages(): Pages {
  const style = bundle('styles/index.css');
  return {
    dashboard: page('Kaal', bundle('main.tsx'), style, '<div id="app"></div>'),
    signIn: page('Sign in · Kaal', bundle('sign-in.ts'), style, SIGN_IN_FORM),
  };
}
