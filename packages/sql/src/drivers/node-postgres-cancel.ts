import { answered } from '@kaal/core/internal';
import { field, ignore } from './driver';

/** pg's protocol layer. Its `Client#cancel` has no TLS, and hosts that route by the TLS name need it. */
interface Wire {
  readonly stream: { destroy(): void };
  connect(port: unknown, host?: unknown): void;
  requestSsl(): void;
  cancel(processId: unknown, secretKey: unknown): void;
  on(event: 'connect' | 'sslconnect' | 'end' | 'error', listener: () => void): void;
}

const PATIENCE = 1000;

/** Asks the server to stop the client's statement: one that waits for a lock does not notice a closed socket. Never rejects. */
export async function cancelOnServer(client: unknown): Promise<void> {
  const [host, port, ssl, sslNegotiation] = ['host', 'port', 'ssl', 'sslNegotiation'].map((name) =>
    field(client, name),
  );
  let wire: Wire | undefined;
  const sent = new Promise<void>((resolve) => {
    const Wire = field(field(client, 'connection'), 'constructor') as new (options: object) => Wire;
    const opened = new Wire({ ssl, sslNegotiation });
    wire = opened;
    opened.on('error', resolve);
    opened.on('end', resolve);
    if (ssl && sslNegotiation !== 'direct') opened.on('connect', () => opened.requestSsl());
    opened.on(ssl ? 'sslconnect' : 'connect', () =>
      opened.cancel(field(client, 'processID'), field(client, 'secretKey')),
    );
    if (String(host).startsWith('/')) opened.connect(`${host}/.s.PGSQL.${port}`);
    else opened.connect(port, host);
  });
  await answered(PATIENCE, sent).catch(ignore);
  wire?.stream.destroy();
}
