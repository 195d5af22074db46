import { KaalError, type ScheduleContext } from '@kaal/core';
import { didYouMean, isRecord, SCHEDULE_FIELDS, show } from '@kaal/core/internal';
import type { Report } from './problems';
import { rubyTiming } from './ruby';
import { type Entry, fold } from './sections';
import type { Field } from './tree';
import { optionValue } from './values';

/** A schedule as core takes it, and where each of its options stands in the file. */
export interface FileSchedule {
  readonly options: Record<string, unknown>;
  /** `null` is the schedule as a whole. */
  placeOf(option: string | null): number;
}

export type CommandRunner = (command: string, run: ScheduleContext) => Promise<void>;

const OWN = [...SCHEDULE_FIELDS.filter((name) => name !== 'enqueue'), 'command', 'description', 'args', 'kwargs'];
const OPTIONS = new Map([
  ...OWN.map((name): [string, string] => [fold(name), name]),
  ['jobclass', 'job'],
  ['class', 'job'],
  ['klass', 'job'],
  ['schedule', 'when'],
  ['queuename', 'queue'],
]);
const SPELLINGS = [...OWN, 'job_class', 'class', 'schedule'].map((name) => name.replace(/[A-Z]/g, '_$&').toLowerCase());

/** Ruby's arguments as a payload. Solid Queue passes a last map as keyword arguments. */
function rubyPayload(args: unknown, kwargs: unknown, solidQueue: boolean): { args: unknown[]; kwargs: unknown } {
  const list: unknown[] = Array.isArray(args) ? args : args === undefined ? [] : [args];
  if (solidQueue && kwargs === undefined && isRecord(list.at(-1)))
    return { args: list.slice(0, -1), kwargs: list.at(-1) };
  return { args: list, kwargs: kwargs ?? {} };
}

/** Turns an entry in any of the three formats into core's options, and reports what core cannot know to be wrong. */
export function readEntry(
  { tree, named }: Entry,
  run: CommandRunner,
  report: Report,
  warn: Report,
): FileSchedule | undefined {
  if (!tree.fields) {
    report(tree.at, `Expected a schedule with a key, but got ${show(tree.value)}.`);
    return undefined;
  }
  const fields = new Map<string, Field>();
  const given: Record<string, unknown> = named ? { key: named.name } : {};
  const unknown: Field[] = [];
  const ruby = [...tree.fields.keys()].some((name) => /^[ck]lass$/.test(fold(name)));
  // The schedule's own fields come first, so that they win over merged ones in any spelling.
  for (const field of [...tree.fields.values()].sort((a, b) => Number(!!a.merged) - Number(!!b.merged))) {
    const option = ruby && !named && fold(field.name) === 'name' ? 'key' : OPTIONS.get(fold(field.name));
    const earlier = option && fields.get(option);
    if (earlier && field.merged) continue;
    if (!option) unknown.push(field);
    else if (earlier) report(field.at, `${show(field.name)} and ${show(earlier.name)} are the same field. Give one.`);
    else if (field.tree.value !== null) {
      fields.set(option, field);
      given[option] = optionValue(option, field, report);
    }
  }
  const owner = typeof given.key === 'string' ? `schedule ${show(given.key)}` : 'a schedule';
  for (const {
    name,
    at,
    tree: { value },
  } of unknown) {
    if (ruby && fold(name) === 'status' && /^(en|dis)abled$/i.test(String(value))) {
      given.enabled ??= /^en/i.test(String(value));
      continue;
    }
    // Solid Queue and sidekiq-cron pass over what they do not know, so their files have such fields.
    if (ruby && (named || fold(fields.get('key')?.name ?? '') === 'name')) {
      warn(at, `The field ${show(name)} for ${owner} is ignored.${didYouMean(name, SPELLINGS)}`);
      continue;
    }
    const hint = didYouMean(name, SPELLINGS) || ` The fields are ${SPELLINGS.join(', ')}.`;
    report(at, `Unknown field ${show(name)} for ${owner}.${hint}`);
  }

  const argumentsField = fields.get('args') ?? fields.get('kwargs');
  const placeOf = (option: string | null): number => {
    const field = fields.get(option ?? '') ?? (option === 'payload' ? argumentsField : undefined);
    return field?.tree.at ?? named?.at ?? tree.at;
  };
  const refuse = (option: string, message: string): void => report(placeOf(option), `${option} for ${owner}${message}`);
  const { command, description, args, kwargs, ...options } = given;

  const timing = (['cron', 'when'] as const).filter((option) => options[option] !== undefined);
  const [written] = timing;
  if (
    ruby &&
    written &&
    timing.length === 1 &&
    typeof options[written] === 'string' &&
    fold(fields.get(written)?.name ?? '') !== 'when'
  ) {
    const text = options[written];
    const field = fields.get(written);
    if (field) fields.set('when', field);
    delete options[written];
    try {
      Object.assign(options, rubyTiming(written, text));
    } catch (error) {
      if (!(error instanceof KaalError)) throw error;
      report(placeOf(written), `${written} for ${owner}: ${error.message}`);
      // A stand-in, so that core does not also say that the timing is missing. The file is refused either way.
      options.cron = '@daily';
    }
  }
  if (description !== undefined && isRecord(options.metadata ?? {})) {
    options.metadata = { description, ...(options.metadata ?? {}) };
  }
  if (kwargs !== undefined && !isRecord(kwargs)) refuse('kwargs', `: expected a map, but got ${show(kwargs)}.`);
  if (argumentsField && fields.has('payload')) refuse('payload', ' cannot go with args or kwargs.');
  else if (argumentsField || fold(fields.get('job')?.name ?? '').endsWith('lass')) {
    options.payload ??= rubyPayload(args, kwargs, named !== undefined);
  }

  if (command === undefined) {
    if (options.job === undefined) report(placeOf(null), `Give a job or a command for ${owner}.`);
  } else if (named) {
    refuse('command', " is Ruby code in Solid Queue's format. Move it into a job, and name that with 'class'.");
  } else if (options.job !== undefined) refuse('command', ' cannot go with a job. Give one of them.');
  else if (typeof command !== 'string' || command.trim() === '' || command.includes('\0')) {
    refuse('command', `: expected a shell command, but got ${show(command)}.`);
  } else if (/\{\{\s*(fire_time[.\w]*|idempotency_key|key)\s*\}\}/.test(command)) {
    refuse('command', ' gets no placeholders. Use $KAAL_KEY, $KAAL_FIRE_TIME or $KAAL_IDEMPOTENCY_KEY.');
  }
  // Also where the command was refused or is absent, so that core goes on to the other fields and adds nothing on this.
  if (options.job === undefined) options.enqueue = (context: ScheduleContext) => run(String(command), context);
  return { options, placeOf };
}
