/** A text as one word of a POSIX shell, in which nothing is expanded. */
export function quote(text: string): string {
  return /^[\w@%+:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export const isVariableName = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);

export function withVariables(variables: ReadonlyMap<string, string>, command: string): string {
  const settings = [...variables].map(([name, value]) => `${name}=${quote(value)}`);
  return settings.length > 0 ? `export ${settings.join(' ')}; ${command}` : command;
}

/** A GET of a path of the app at `$APP_URL`. It fails on an error status, and while the variable is unset. */
export function request(path: string, ...options: string[]): string {
  return ['curl --fail --silent --show-error --globoff', ...options, `"\${APP_URL:?}"${quote(path)}`].join(' ');
}
