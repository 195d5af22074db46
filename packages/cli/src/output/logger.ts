import { inspect, styleText } from 'node:util';
import type { Logger } from '@kaal/core';
import { redact } from '@kaal/core/internal';
import { clearProgress } from './progress';
import { type OutputOptions, plain } from './text';

const LEVELS = ['debug', 'info', 'warn', 'error'] as const;
const COLOURS = { debug: 'gray', info: 'green', warn: 'yellow', error: 'red' } as const;
type Level = (typeof LEVELS)[number];
type Fields = Record<string, unknown>;

export interface LogOptions extends OutputOptions {
  logFormat?: 'text' | 'json';
  logLevel?: Level;
}

interface Sink {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

function safeValue(_: string, value: unknown): unknown {
  if (value instanceof Error) {
    return { name: value.name, code: Reflect.get(value, 'code'), message: value.message, stack: value.stack };
  }
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'string' ? redact(value) : value;
}

function jsonLine(level: Level, fields: Fields, msg: string): string {
  const own = { time: new Date().toISOString(), level, pid: process.pid, msg };
  try {
    return JSON.stringify({ ...own, ...fields, ...own }, safeValue);
  } catch {
    return JSON.stringify({ ...own, fields: inspect(fields) }, safeValue);
  }
}

function textLine(level: Level, { err, ...fields }: Fields, message: string, colour: boolean): string {
  const safe = (text: string): string => plain(redact(text));
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    colour ? styleText(style, text) : text;
  const pairs = Object.entries({ ...fields, pid: process.pid }).map(([name, value]: [string, unknown]) => {
    const bare = typeof value === 'string' && /^\S+$/.test(value);
    return `${name}=${bare ? value : inspect(value, { breakLength: Number.POSITIVE_INFINITY })}`;
  });
  const cause = err instanceof Error && !message.includes(err.message) ? ` (${err.message})` : '';
  const frames = err instanceof Error ? (err.stack?.match(/^ +at .*$/gm) ?? []) : [];
  const head = `${paint('gray', new Date().toISOString())} ${paint(COLOURS[level], level.toUpperCase().padEnd(5))}`;
  return [`${head} ${safe(message + cause)} ${paint('gray', safe(pairs.join(' ')))}`, ...frames.map(safe)].join('\n');
}

/** Text on a terminal, and elsewhere one JSON object a line. */
export function makeLogger({ json, logFormat, logLevel = 'info' }: LogOptions, sink: Sink): Logger {
  const text = logFormat ? logFormat === 'text' : sink.isTTY && !json;
  const colour = sink.isTTY === true && !process.env.NO_COLOR;
  const at = (level: Level) => (fields: Fields, message: string) => {
    if (LEVELS.indexOf(level) < LEVELS.indexOf(logLevel)) return;
    clearProgress();
    sink.write(`${text ? textLine(level, fields, message, colour) : jsonLine(level, fields, message)}\n`);
  };
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}
