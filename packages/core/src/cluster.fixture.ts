import { onTestFinished } from 'vitest';
import { createKaal, memoryBackend } from './index';
import { manualClock } from './testing';

/** Nodes on one memory backend and one manual clock. The default start is a Friday. */
export function cluster(start = '2030-03-01T00:00:00Z', shared = {}) {
  const clock = manualClock(start);
  const backend = memoryBackend({ clock });
  const logs = [];
  const level = (name) => (fields, message) => logs.push({ level: name, message, fields });
  const logger = { debug: level('debug'), info: level('info'), warn: level('warn'), error: level('error') };
  const node = (options = {}) => {
    const kaal = createKaal({ backend, clock, logger, shutdownTimeout: '0s', ...shared, ...options });
    onTestFinished(() => kaal.stop());
    return kaal;
  };
  /** The fire times that `enqueue` was called with, and the clock's time at each call. */
  const [fired, calledAt] = [[], []];
  const enqueue = ({ fireTime }) => {
    fired.push(short(fireTime));
    calledAt.push(short(clock.now()));
  };
  const started = async (schedule, options) => {
    const kaal = node(options);
    if (schedule) kaal.register({ key: 'a', ...(!schedule.job && { enqueue }), ...schedule });
    await kaal.start();
    return kaal;
  };
  const runs = async (filter) => (await node().runs.list({ limit: 1000, ...filter })).items.reverse();
  return { clock, backend, logs, node, started, fired, calledAt, enqueue, runs };
}

/** `03-01 09:00:00`, with milliseconds if there are any. */
export function short(time) {
  return new Date(time).toISOString().slice(5, -1).replace('T', ' ').replace('.000', '');
}

/** The backend with each call passed through `around(method, call)`. */
export function intercepted(backend, around) {
  const open = (context) => {
    const store = backend.open(context);
    const get = (_, method) =>
      method === 'then' ? undefined : (...args) => around(method, () => store[method](...args));
    return new Proxy({}, { get });
  };
  return { name: backend.name, location: 'test', open };
}

/** A backend that one node can be cut off from. */
export function severable(backend) {
  const link = { down: false };
  const around = (method, call) => (link.down && method !== 'close' ? Promise.reject(new Error('cut off')) : call());
  return Object.assign(link, { backend: intercepted(backend, around) });
}

export const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
