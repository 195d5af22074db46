/**
 * What runs in each thread; `thread.ts` is the other side. It is text, so that it needs no file of its own in a bundle,
 * and it reads the same as CommonJS and as a module.
 */
export const THREAD_SOURCE = `
const { receiveMessageOnPort, workerData: { port, module } } = process.getBuiltinModule('node:worker_threads');
const { inspect } = process.getBuiltinModule('node:util');
let handler, current, stopping;

// A clone of an error has lost its name, its code and its other fields.
function flat(thrown) {
  const error = thrown instanceof Error ? thrown : new Error(typeof thrown === 'string' ? thrown : inspect(thrown));
  const fields = Object.entries(error).filter(([, value]) => Object(value) !== value && typeof value !== 'symbol');
  const cause = error.cause instanceof Error ? { message: error.cause.message, stack: error.cause.stack } : undefined;
  return { ...Object.fromEntries(fields), name: error.name, message: error.message, stack: error.stack, cause };
}

function send(message, otherwise) {
  try {
    port.postMessage(message);
  } catch {
    port.postMessage(otherwise());
  }
}

// A busy handler lets no event through, so asking the signal looks for the message.
function polled(signal) {
  const poll = () => {
    const waiting = (current?.signal === signal || stopping?.signal === signal) && receiveMessageOnPort(port);
    if (waiting) hear(waiting.message);
    return Reflect.get(AbortSignal.prototype, 'aborted', signal);
  };
  const throwIfAborted = () => {
    if (poll()) throw signal.reason;
  };
  return Object.defineProperties(signal, { aborted: { get: poll }, throwIfAborted: { value: throwIfAborted } });
}

function contextOf({ turn, fields, absent }, signal) {
  const log = (level) => (first, message) => {
    const error = first instanceof Error ? first : first?.err instanceof Error ? first.err : undefined;
    const line = { turn, type: 'log', level, message: typeof first === 'string' ? first : message, error: error && flat(error) };
    const fields = typeof first === 'string' || first === error ? {} : first;
    send({ ...line, fields }, () => ({ ...line, fields: { fields: inspect(fields) } }));
  };
  const context = {
    ...fields,
    signal: polled(signal),
    stopping: polled(stopping.signal),
    logger: { debug: log('debug'), info: log('info'), warn: log('warn'), error: log('error') },
    progress: (value) => port.postMessage({ turn, type: 'progress', value }),
    snooze(delay) {
      port.postMessage({ turn, type: 'snooze', delay });
      throw new Error('The run was snoozed for ' + delay + '.');
    },
    fail(error) {
      port.postMessage({ turn, type: 'fail', error: flat(error) });
      throw error;
    },
  };
  for (const name of absent) {
    const get = () => context.fail(new Error('run.' + name + ' is not available in a worker thread.'));
    if (!(name in context)) Object.defineProperty(context, name, { get });
  }
  return context;
}

async function load() {
  const loaded = await import(module).catch((cause) => {
    throw new Error('The handler at ' + module + ' could not be loaded: ' + cause?.message, { cause });
  });
  const found = loaded.default?.default ?? loaded.default;
  if (typeof found !== 'function') throw new Error(module + ' must have the handler as its default export.');
  return found;
}

async function work(task) {
  const { turn, payload } = task;
  current = new AbortController();
  stopping = new AbortController();
  const context = contextOf(task, current.signal);
  try {
    handler ??= await load();
    context.signal.throwIfAborted();
    send({ turn, type: 'returned', value: await handler(payload, context) }, () => {
      context.logger.warn('What the handler returned cannot leave its thread, and is dropped.');
      return { turn, type: 'returned' };
    });
  } catch (error) {
    port.postMessage({ turn, type: 'threw', error: flat(error), loaded: handler !== undefined });
  }
  current = stopping = undefined;
}

function hear(message) {
  if (message.type === 'work') work(message);
  else (message.type === 'stopping' ? stopping : current)?.abort(Object.assign(new Error(), message.reason));
}
port.on('message', hear);
`;
