import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Kaal, KaalError } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { createHandler } from '@kaal/host';
import { toNodeListener } from '@kaal/host/internal';
import { print } from '../output/text';
import { onStopSignal } from '../process/signals';
import { type ProjectOptions, withProject } from '../project/open';

interface DashboardOptions extends ProjectOptions {
  host: string;
  port: number;
  token?: string;
  readOnly?: boolean;
  edit?: boolean;
}

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

/** A web page can point its own name at 127.0.0.1, but its requests then carry that name. */
const isLocal = (request: Request): boolean => LOOPBACK.test((request.headers.get('host') ?? '').replace(/:\d+$/, ''));

export async function dashboard(options: DashboardOptions): Promise<void> {
  const { host, port, token, readOnly, edit } = options;
  if (token === undefined && !LOOPBACK.test(host)) {
    throw new KaalError('INVALID_OPTION', `--host ${show(host)} is not loopback, so it needs a token. Set KAAL_TOKEN.`);
  }
  const serve = async (kaal: Kaal): Promise<void> => {
    const handle = createHandler(kaal, {
      path: '/',
      readOnly,
      edit,
      ...(token === undefined ? { authorize: isLocal } : { token }),
    });
    const noTick = { error: { code: 'NOT_FOUND', message: "'kaal dashboard' fires nothing. Use 'kaal tick'." } };
    const server = createServer(
      toNodeListener(async (request) =>
        /^\/+tick\/*$/.test(new URL(request.url).pathname) ? Response.json(noTick, { status: 404 }) : handle(request),
      ),
    );
    await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
      throw new KaalError(
        'INVALID_OPTION',
        `Cannot listen on ${show(host)}, port ${port} (${error.code}). Try another --port or --host.`,
      );
    });
    const stopped = new Promise((resolve) => onStopSignal(resolve));
    const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
    print(options, { url }, [`The dashboard is at ${url}`]);
    await stopped;
    server.close();
    server.closeAllConnections();
  };
  await withProject(options, serve, 'writes');
}
