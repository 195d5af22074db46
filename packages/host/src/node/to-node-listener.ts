import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { readBody } from './read-body';

export interface MountContext {
  /** The full path at which the handler is mounted, where it differs from `routes.path`. */
  basePath?: string;
}

export type FetchHandler = (request: Request, context?: MountContext) => Promise<Response>;
/** It never rejects. */
export type NodeListener = (
  request: IncomingMessage,
  response: ServerResponse,
  context?: MountContext,
) => Promise<void>;

const failure = (status: number, code: string, message: string): Response =>
  Response.json({ error: { code, message } }, { status });

/** The Host header can supply a host and a port, and never a part of the path. */
function urlOf(request: IncomingMessage): string {
  const scheme = Reflect.get(request.socket ?? {}, 'encrypted') === true ? 'https' : 'http';
  const host = String(request.headers.host ?? request.headers[':authority'] ?? '');
  const sound = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i.test(host) && URL.canParse(`http://${host}`);
  // Express cuts the mount path off `url`. A proxy's request names the origin before the path.
  const target = String(Reflect.get(request, 'originalUrl') ?? request.url).replace(/^https?:\/\/[^/?#]*/i, '');
  return `${scheme}://${sound ? host : 'localhost'}${target.startsWith('/') ? '' : '/'}${target}`;
}

function headersOf(request: IncomingMessage): Headers {
  const headers = new Headers();
  for (const [name, values] of Object.entries(request.headers)) {
    if (!name.startsWith(':')) for (const value of [values ?? []].flat()) headers.append(name, value);
  }
  return headers;
}

async function answer(
  handler: FetchHandler,
  request: IncomingMessage,
  signal: AbortSignal,
  context: MountContext | undefined,
): Promise<Response> {
  const { method = 'GET' } = request;
  if (/^(CONNECT|TRACE|TRACK)$/.test(method)) return failure(405, 'UNSUPPORTED', `${method} is not supported.`);
  const body = method === 'GET' || method === 'HEAD' ? null : await readBody(request);
  if (body === undefined) return failure(413, 'LIMIT_EXCEEDED', 'The body is over the limit of 1 MiB.');
  const headers = headersOf(request);
  if (body) headers.set('content-length', String(body.length));
  const init = { method, headers, signal, body: body?.length ? new Uint8Array(body) : null };
  return handler(new Request(urlOf(request), init), context);
}

async function send(answered: Response, response: ServerResponse): Promise<void> {
  response.statusCode = answered.status;
  for (const [name, value] of answered.headers) {
    if (name === 'set-cookie') response.appendHeader(name, value);
    else response.setHeader(name, value);
  }
  if (answered.body) await pipeline(Readable.fromWeb(answered.body), response);
  else response.end();
}

/**
 * Serves a fetch handler on node:http, also behind a body parser. Responses are streamed.
 *
 * @example
 * createServer(toNodeListener(createHandler(kaal, { token }))).listen(3000);
 */
export function toNodeListener(handler: FetchHandler): NodeListener {
  return async (request, response, context) => {
    const gone = new AbortController();
    response.once('close', () => response.writableFinished || gone.abort());
    const answered = await answer(handler, request, gone.signal, context).catch(() =>
      failure(500, 'INTERNAL', 'The request could not be handled.'),
    );
    // Once the client has gone or the body has failed, all that is left is to show that the response is not whole.
    await send(answered, response).catch(() => response.destroy());
  };
}
