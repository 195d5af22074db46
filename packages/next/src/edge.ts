// What the edge runtime gets in place of the package. Next compiles instrumentation.ts for it too, so the app's Kaal
// module must load there, do nothing, and bring in no module of Node's.

// By path, so that the class is built into this file: the entry point of @kaal/core needs Node.
import { KaalError } from '../../core/src/basics/errors';

export { KaalError };

function unsupported(): never {
  throw new KaalError('UNSUPPORTED', "Kaal needs the Node.js runtime. Remove runtime = 'edge' from this route.");
}

const nothing = (): void => {};
const backend = (): object => ({ open: unsupported });

/** Declaring does nothing, and whatever would reach the backend throws. */
export function createKaal(): object {
  const declaring = {
    register: nothing,
    on: () => nothing,
    around: () => nothing,
    job: (name: string) => ({ name, enqueue: unsupported, enqueueMany: unsupported }),
  };
  return new Proxy(declaring, {
    get: (known, name) =>
      Reflect.get(known, name) ?? (typeof name === 'symbol' || name === 'then' ? undefined : unsupported()),
  });
}

export function defineKaal(): object {
  const serve = async (): Promise<Response> => unsupported();
  return {
    getKaal: unsupported,
    register: async () => {},
    handlers: { GET: serve, POST: serve },
  };
}

export { backend as memoryBackend, backend as redisBackend, backend as sqlBackend, createKaal as configure };
