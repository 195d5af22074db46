import { AsyncLocalStorage } from 'node:async_hooks';
import { Socket } from 'node:net';

const opened = new AsyncLocalStorage<Set<Socket> | undefined>();
let watching = false;

/** Node 20 announces plain sockets on a diagnostics channel but not TLS ones, so `connect` itself is watched. */
function watchConnects(): void {
  watching = true;
  Socket.prototype.connect = new Proxy(Socket.prototype.connect, {
    apply(connect, socket: Socket, args) {
      const sockets = opened.getStore();
      if (sockets) {
        sockets.add(socket);
        socket.once('close', () => sockets.delete(socket));
      }
      return Reflect.apply(connect, socket, args);
    },
  });
}

/** Runs `work`, and destroys the sockets that it opened when `signal` aborts. Other sockets are never touched. */
export function withOwnSockets<T>(signal: AbortSignal, work: () => T): T {
  if (!watching) watchConnects();
  const sockets = new Set<Socket>();
  signal.addEventListener('abort', () => {
    // An error with no listener would end the process.
    for (const socket of sockets) socket.on('error', () => {}).destroy(signal.reason);
  });
  return opened.run(sockets, work);
}

/** Runs Kaal's own work, whose connections belong to no run even when a handler's call set it off. */
export function outsideRuns<T>(work: () => T): T {
  return watching ? opened.run(undefined, work) : work();
}
