import { createHash, randomBytes } from 'node:crypto';

const COUNTER_SPAN = 36 ** 5;
let counter = 0;
let salt = '';
/** The runs of a batch share their time, and writing out a large number is slow. */
let lastPrefix = { time: Number.NaN, text: '' };

const digits = (value: number | bigint, width: number): string => value.toString(36).padStart(width, '0').slice(-width);

/** 15 characters that no other call, in any process, gives. They sort in the order made. */
export function newToken(): string {
  if (counter % COUNTER_SPAN === 0) salt = digits(randomBytes(8).readBigUInt64BE(), 10);
  return digits(counter++ % COUNTER_SPAN, 5) + salt;
}

/** How the ids of runs at this time begin, which makes a range of times a range of ids. */
export function idPrefix(time: number): string {
  if (lastPrefix.time !== time) lastPrefix = { time, text: digits(time, 9) };
  return lastPrefix.text;
}

/** `time` is the fire time of a schedule's run, and the time at which any other run was enqueued. */
export function newRunId(time: number): string {
  return idPrefix(time) + newToken();
}

export function isRunId(value: string): boolean {
  return /^[0-9a-z]{24}$/.test(value);
}

/** 22 characters of base64url that stand for these parts. Stored holds and limits are named by it, so it must not change. */
export function digest(...parts: readonly (string | number)[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 22);
}
