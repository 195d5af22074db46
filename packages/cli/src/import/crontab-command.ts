import { quote, withVariables } from './shell';

/** In a crontab, `%` ends the command and then each line of its input. `\%` is the sign itself. */
function splitAtPercent(text: string): string[] {
  const parts = [''];
  for (const [piece] of text.matchAll(/\\.?|%|[^\\%]+/gs)) {
    if (piece === '%') parts.push('');
    else parts[parts.length - 1] += piece === '\\%' ? '%' : piece;
  }
  return parts;
}

/** A crontab's command as one for `sh` that has the same variables, shell and input. */
export function shellCommand(text: string, variables: ReadonlyMap<string, string>): string {
  const [written = '', ...input] = splitAtPercent(text);
  if (input.at(-1) === '') input.pop();
  const shell = variables.get('SHELL') ?? '/bin/sh';
  const direct = shell === '/bin/sh' && input.length === 0;
  const command = direct ? written.trim() : `${quote(shell)} -c ${quote(written.trim())}`;
  const feed = input.length > 0 ? `printf '%s\\n' ${input.map(quote).join(' ')} | ` : '';
  return withVariables(new Map([...variables].filter(([name]) => name !== 'SHELL')), feed + command);
}

const PROGRAMS =
  /^(?:cd|test|env|exec|nice|ionice|nohup|flock|timeout|sudo|sleep|command|chronic|(?:ba|da|z)?sh|python[\d.]*|php[\d.]*|perl|ruby|bundle|node|npm|npx|yarn|pnpm|java|docker|make|git|curl|wget|find|rm|cp|mv|tar|rsync|cat|echo|date|touch|source|run-parts|logrotate|mail)$/;

export const isCommonProgram = (word: string): boolean => PROGRAMS.test(word);

/** The script or program that a command is about, without its folder or ending. */
export function commandName(text: string): string {
  const main = text.replace(/^cd \S+ *(?:&&|;) */, '').split(/[|;&<>%#]/)[0] ?? '';
  const names = main
    .split(/\s+/)
    .filter((word) => /^[\w~./][\w~./-]*$/.test(word))
    .map((word) => word.replace(/^.*\//, '').replace(/(?<=.)\.\w+$/, ''));
  const [first = '', second] = names;
  // An argument may be a secret, so only an interpreter's script is taken.
  return /^(?:(?:ba|da|z)?sh|python[\d]*|php[\d]*|perl|ruby|node)$/.test(first) ? (second ?? first) : first;
}
