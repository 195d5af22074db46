import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import { field } from './driver';
import type { Sockets } from './own-pool';
import { refusal } from './url-tls';

/** pg's protocol layer, which emits each message of the server's. */
interface Wire extends EventEmitter {
  readonly stream: Socket;
}

export type ClientClass = new (options: object) => { readonly connection: Wire };

/** pg binds the login to the TLS channel if the server offers to, and has no setting that insists. */
function insistOnBinding(wire: Wire): void {
  let bound = false;
  const refuse = (): void => {
    wire.stream.destroy(refusal('channel_binding', 'The server did not offer SCRAM-SHA-256-PLUS over TLS.'));
  };
  wire.on('authenticationCleartextPassword', refuse);
  wire.on('authenticationMD5Password', refuse);
  wire.on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
    if (!mechanisms.includes('SCRAM-SHA-256-PLUS') || !field(wire.stream, 'encrypted')) refuse();
  });
  wire.on('authenticationSASLFinal', () => {
    bound = true;
  });
  wire.once('readyForQuery', () => bound || refuse());
}

/** The clients of a pool of Kaal's own. */
export function ownClient(Client: ClientClass, sockets: Sockets, mustBind: boolean): ClientClass {
  if (mustBind && field(new Client({ enableChannelBinding: true }), 'enableChannelBinding') !== true) {
    throw refusal('channel_binding', 'This version of pg lacks it. Upgrade pg, or remove the parameter.');
  }
  return class extends Client {
    constructor(options: object) {
      super(options);
      sockets.add(this.connection.stream);
      if (mustBind) insistOnBinding(this.connection);
    }
  };
}
