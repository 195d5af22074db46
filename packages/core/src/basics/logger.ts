import { oneLine } from './show';

type Fields = Record<string, unknown>;
type Level = 'debug' | 'info' | 'warn' | 'error';

/** The part of pino that Kaal calls. `console` and Fastify's `app.log` fit too. */
export type Logger = Record<Level, (fields: Fields, message: string) => void>;

/** A handler's logger. It takes a message, or fields and a message, and adds the run's id to each line. */
export type RunLogger = Record<Level, (fieldsOrMessage: unknown, message?: string) => void>;

function eachLevel<T>(method: (level: Level) => T): Record<Level, T> {
  return { debug: method('debug'), info: method('info'), warn: method('warn'), error: method('error') };
}

export const silentLogger: Logger = eachLevel(() => () => {});

export const consoleLogger: Logger = eachLevel((level) => (fields, message) => {
  if (level === 'debug') return;
  const { err, ...tags } = fields;
  const pairs = Object.entries(tags).map(([name, value]) => ` ${name}=${asText(value)}`);
  const frames = err instanceof Error ? (err.stack?.match(/^ +at .*$/gm) ?? []) : [];
  const cause = err instanceof Error && !message.includes(err.message) ? ` (${err.message})` : '';
  console[level]('%s', [`[kaal] ${message}${cause}${pairs.join('')}`, ...frames].map(oneLine).join('\n'));
});

function asText(value: unknown): string {
  try {
    return typeof value === 'string' && /^\S+$/.test(value) ? value : JSON.stringify(value);
  } catch {
    return String(value);
  }
}

/** A logger that throws must not stop a schedule, and leaves nowhere to report that it did. */
export function safeLogger(logger: Logger): Logger {
  return eachLevel((level) => (fields, message) => {
    try {
      logger[level](fields, message);
    } catch {}
  });
}

export function taggedLogger(logger: Logger, tags: Fields): RunLogger {
  return eachLevel((level) => (first, message) => {
    if (typeof first === 'string') logger[level](tags, first);
    else if (first instanceof Error) logger[level]({ ...tags, err: first }, message ?? first.message);
    else logger[level]({ ...tags, ...Object(first) }, message ?? '');
  });
}
