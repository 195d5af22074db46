import { redact } from './redact';
import { oneLine } from './show';
import { describeError, toError } from './thrown';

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

export const consoleLogger: Logger = safeLogger(
  eachLevel((level) => (fields, message) => {
    if (level === 'debug') return;
    const { err, ...tags } = fields;
    const pairs = Object.entries(tags).map(([name, value]) => ` ${name}=${asText(value)}`);
    const error = err === undefined ? undefined : describeError(toError(err));
    const frames = error?.stack?.split('\nCaused by: ')[0]?.match(/^ +at .*$/gm) ?? [];
    const causes = error?.causes?.map((cause) => `    Caused by: ${cause.name}: ${cause.message}`) ?? [];
    const said = redact(message);
    const reason = error && !said.includes(error.message) ? ` (${error.message})` : '';
    const lines = [`[kaal] ${said}${reason}${redact(pairs.join(''))}`, ...frames, ...causes];
    console[level]('%s', lines.map(oneLine).join('\n'));
  }),
);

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
