import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const SECRET = 'T0P-SECRET';

/** A webhook on loopback. `status` is what it answers; with 0 it says nothing. */
export async function webhook() {
  const hook = { status: 200, url: '', requests: [], messages: [], told: () => hook.messages.flatMap(summarise) };
  const summarise = ({ alerts }) => alerts.map(({ status, kind, name, count }) => `${status} ${kind} ${name} ${count}`);
  const server = createServer(async (request, response) => {
    const body = await text(request);
    hook.requests.push({ path: request.url, authorization: request.headers.authorization });
    if (body && hook.status === 200) hook.messages.push(JSON.parse(body));
    if (hook.status) response.writeHead(hook.status).end(`At ${request.url}`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  hook.url = `http://127.0.0.1:${server.address().port}/${SECRET}`;
  return hook;
}
