/**
 * Where routes are mounted, under whatever prefixes: the path of `url` without what a router's wildcard matched.
 * `rest` is decoded, so each of its slashes stands for a `/` or a `%2F`.
 */
export function basePathOf(url: string, rest: string | undefined): string {
  const { pathname } = new URL(url, 'http://localhost');
  if (rest === undefined) return pathname.replace(/\/$/, '');
  return pathname
    .split(/(?=\/|%2f)/i)
    .slice(0, -rest.split('/').length)
    .join('');
}
