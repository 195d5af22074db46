import { didYouMean, isRecord, show } from '@kaal/core/internal';
import { BODY_LIMIT } from '../node/read-body';
import { Refusal } from './responses';

export type Fields = Record<string, unknown>;

export const badInput = (message: string): Refusal => new Refusal(400, 'INVALID_OPTION', message);

async function readText(request: Request): Promise<string> {
  const tooLarge = (): Refusal => new Refusal(413, 'LIMIT_EXCEEDED', 'The body is over the limit of 1 MiB.');
  if (Number(request.headers.get('content-length')) > BODY_LIMIT) throw tooLarge();
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    length += part.value.length;
    if (length > BODY_LIMIT) throw tooLarge();
    chunks.push(part.value);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** The JSON object in the body. No body reads as an empty object. */
export async function readFields(request: Request): Promise<Fields> {
  const text = await readText(request);
  if (text.trim() === '') return {};
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'INVALID_JSON', 'Send the body with Content-Type: application/json.');
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's message quotes the body, which may hold the token.
    throw new Refusal(400, 'INVALID_JSON', 'The body is not valid JSON.');
  }
  if (!isRecord(value)) throw new Refusal(400, 'INVALID_JSON', 'The body must be a JSON object.');
  return value;
}

function typed(name: string, values: string[]): unknown {
  if (name === 'state') return values.flatMap((value) => value.split(','));
  const [value = '', ...others] = values;
  if (others.length > 0) throw badInput(`The parameter ${show(name)} is given more than once.`);
  if (['limit', 'hours', 'scan', 'offset'].includes(name) && /^\d+$/.test(value)) return Number(value);
  if (['overdue', 'recent'].includes(name) && /^(true|false)$/.test(value)) return value === 'true';
  return value;
}

/** A query string with its numbers, flags and lists read. What does not read stays text, for the check to name. */
export function queryFields(query: URLSearchParams): Fields {
  return Object.fromEntries([...new Set(query.keys())].map((name) => [name, typed(name, query.getAll(name))]));
}

/** A mistyped field is refused: left out, it would widen a filter. */
export function allowOnly(fields: Fields, names: readonly string[]): void {
  const unknown = Object.keys(fields).find((name) => !names.includes(name));
  if (unknown !== undefined) throw badInput(`Unknown parameter ${show(unknown)}.${didYouMean(unknown, names)}`);
}

export function requiredText(fields: Fields, name: string): string {
  const value = fields[name];
  if (typeof value === 'string') return value;
  throw badInput(`${name}: expected a string, but got ${show(value)}.`);
}
