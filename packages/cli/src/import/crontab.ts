import { KaalError } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { commandName, isCommonProgram, shellCommand } from './crontab-command';
import { type Entry, type Reading, slug } from './entries';

const SETTING = /^([A-Za-z_]\w*)\s*=\s*(.*)$/s;
const TASK = /^-?(@\w+|[\d*~]\S*(?:\s+\S+){4})\s+(\S.*)$/s;
/** Settings of cron itself, which Kaal has no use for. */
const CRON_ONLY = /^(?:MAILTO|MAILFROM|CONTENT_TYPE|CONTENT_TRANSFER_ENCODING|RANDOM_DELAY)$/;
const ACCOUNTS = /^(?:root|www-data|nobody|daemon|apache|ubuntu|ec2-user)$/;

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());

export const looksLikeCrontab = (text: string): boolean => linesOf(text).some((line) => TASK.test(line));

/** Whether a user's name stands before each command. Throws where the file could be read either way. */
export function isSystemCrontab(text: string, path: string): boolean {
  if (/(?:^|\/)(?:etc\/crontab|cron\.d\/[^/]+)$/.test(path)) return true;
  const starts = linesOf(text).flatMap((line) => {
    const words = TASK.exec(line)?.[2]?.split(/\s+/, 2);
    return words ? [{ first: words[0] ?? '', second: words[1] ?? '' }] : [];
  });
  const named = starts.filter(
    ({ first, second }) => /^[a-z_][\w-]*$/.test(first) && !isCommonProgram(first) && /^[^-<>|&;]/.test(second),
  );
  const accounts = named.filter(({ first }) => ACCOUNTS.test(first));
  const all = named.length === starts.length;
  if (all && accounts.length > 0) return true;
  const doubtful = accounts[0] ?? (all && named.find(({ second }) => /^\.?\//.test(second) || isCommonProgram(second)));
  if (!doubtful) return false;
  const message = `${show(doubtful.first)} could be a user or a program. Give --format system-crontab if users stand before the commands, or --format crontab if not.`;
  throw new KaalError('INVALID_OPTION', message);
}

/** Cron needs both day fields to match where one starts with a star, as a step does. In Kaal that takes a `+`. */
function cronOf(timing: string): string {
  const fields = timing.split(/\s+/);
  const [, , day = '*', , weekday = '*'] = fields;
  const both = day !== '*' && weekday !== '*' && (day.startsWith('*') || weekday.startsWith('*'));
  return (both ? fields.with(4, `+${weekday}`) : fields).join(' ');
}

export function readCrontab(text: string, system: boolean): Reading {
  const entries: Entry[] = [];
  const notes = ["Cron ran commands in their user's home folder. Kaal runs them in the folder that it starts in."];
  const variables = new Map<string, string>();
  let zone: string | undefined;
  for (const [index, line] of linesOf(text).entries()) {
    if (line === '' || line.startsWith('#')) continue;
    const place = `line ${index + 1}`;
    const [, name, written = ''] = SETTING.exec(line) ?? [];
    if (name !== undefined) {
      const value = written.replace(/^(["'])(.*)\1$/s, '$2');
      if (name === 'CRON_TZ') zone = value || undefined;
      else if (!CRON_ONLY.test(name)) variables.set(name, value);
      else if (value) notes.push(`${place}: ${name} is not carried over.`);
      if (name === 'TZ') notes.push(`${place}: TZ is passed to commands. As in cron, it does not set when they fire.`);
      if (variables.size > 200) throw new KaalError('LIMIT_EXCEEDED', `${place} is over the limit of 200 variables.`);
      continue;
    }
    const [, timing, rest = ''] = TASK.exec(line) ?? [];
    const [, user, command = ''] = system ? (/^(\S+)\s*(.*)$/s.exec(rest) ?? []) : [rest, undefined, rest];
    const entry = { place, name: slug(commandName(command)) };
    if (timing === undefined || command === '') {
      entries.push({
        ...entry,
        fields: `Expected a variable, or five fields${system ? ', a user' : ''} and a command.`,
      });
    } else if (/^@reboot$/i.test(timing)) {
      entries.push({ ...entry, fields: '@reboot is not a time. Run the command when the app starts.' });
    } else {
      entries.push({
        ...entry,
        fields: { cron: cronOf(timing), time_zone: zone, command: shellCommand(command, variables) },
        notes: user ? [`It ran as the user ${user}. Kaal runs it as its own user.`] : [],
      });
    }
  }
  return { entries, notes };
}
