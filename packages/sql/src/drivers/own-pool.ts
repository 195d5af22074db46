import type { Socket } from 'node:net';
import { KaalError } from '@kaal/core';
import { answered, importDriver } from '@kaal/core/internal';
import { type Driver, ignore } from './driver';

export const POOL_SIZE = 10;

export const load = async <T>(name: string): Promise<T> => (await importDriver(name, name, import.meta.url)) as T;

/** If neither driver is installed, the error is the one that names the first. */
export function either(first: Promise<Driver>, second: () => Promise<Driver>): Promise<Driver> {
  const isMissing = (error: unknown): boolean => error instanceof KaalError && error.code === 'MISSING_DRIVER';
  return first.catch((error: unknown) => {
    if (!isMissing(error)) throw error;
    return second().catch((other: unknown) => Promise.reject(isMissing(other) ? error : other));
  });
}

/** The sockets of a pool, so that it can be closed even when its server is silent. */
export class Sockets {
  readonly #open = new Set<Socket>();

  add(socket: Socket): Socket {
    this.#open.add(socket);
    return socket.once('close', () => this.#open.delete(socket));
  }

  async closeAfter(goodbye: Promise<unknown>): Promise<void> {
    await answered(500, goodbye).catch(ignore);
    for (const socket of this.#open) socket.destroy();
  }
}
