import type { IncomingMessage } from 'node:http';

export const BODY_LIMIT: number = 1024 * 1024;

/** What a body parser made of the body, turned back into bytes of the same type. */
function rebuild(request: IncomingMessage): Uint8Array {
  const parsed: unknown = Reflect.get(request, 'body');
  if (parsed instanceof Uint8Array) return parsed;
  if (parsed === undefined || request.headers['content-length'] === '0') return new Uint8Array();
  if (typeof parsed === 'string') return Buffer.from(parsed);
  if (!/^application\/x-www-form-urlencoded/i.test(request.headers['content-type'] ?? '')) {
    return Buffer.from(JSON.stringify(parsed));
  }
  const form = new URLSearchParams();
  for (const [name, values] of Object.entries(parsed ?? {})) {
    for (const value of [values].flat()) if (typeof value === 'string') form.append(name, value);
  }
  return Buffer.from(form.toString());
}

/** The body, whether or not a parser has consumed it, or `undefined` as soon as it is known to be over the limit. */
export async function readBody(request: IncomingMessage): Promise<Uint8Array | undefined> {
  if (Number(request.headers['content-length']) > BODY_LIMIT) return undefined;
  if (request.readableEnded) {
    const body = rebuild(request);
    return body.length > BODY_LIMIT ? undefined : body;
  }
  if (request.destroyed) throw new Error('The client went away.');
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    request.on('data', (chunk: Buffer | string) => {
      length += Buffer.byteLength(chunk);
      if (length > BODY_LIMIT) resolve(undefined);
      else chunks.push(Buffer.from(chunk));
    });
    request.once('end', () => resolve(Buffer.concat(chunks)));
    request.once('error', reject);
    request.resume();
  });
}
