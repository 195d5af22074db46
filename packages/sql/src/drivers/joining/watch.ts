import { field } from '../driver';

/** A statement that ends a transaction or undoes part of it. On MySQL, beginning one commits the one before. */
const ENDING =
  /^(?:\s|\/\*.*?\*\/)*(?:commit|rollback|abort|end|begin|start\s+transaction|prepare\s+transaction)\b(\s+(?:work\s+|transaction\s+)?to\b)?/i;

/**
 * What the app has sent on a connection. No driver tells of a ROLLBACK that is queued and not yet answered, and a
 * statement sent after one would be committed by itself, or join the connection's next transaction.
 */
export class Watch {
  statements = 0;
  /** The statements that ended a transaction or went back to a savepoint. */
  endings = 0;
  /** The statements that ended a whole transaction. */
  transactions = 0;
  #own = false;

  saw(text: unknown): void {
    if (this.#own) return;
    this.statements++;
    const ending = typeof text === 'string' && ENDING.exec(text);
    if (!ending) return;
    this.endings++;
    if (!ending[1]) this.transactions++;
  }

  /** What `send` passes to the connection before it returns is Kaal's own. */
  own<T>(send: () => T): T {
    const before = this.#own;
    this.#own = true;
    try {
      return send();
    } finally {
      this.#own = before;
    }
  }
}

const watches = new WeakMap<object, Watch>();

/** Has `see` look at each call of a method, which goes on as before. */
function observe(target: object, method: string, see: (self: unknown, first: unknown) => void): void {
  const shadowed = Object.hasOwn(target, method) ? field(target, method) : undefined;
  function observed(this: unknown, ...args: unknown[]): unknown {
    see(this, args[0]);
    // Looked up at each call, so that tracing which patches the prototype later is not passed by.
    const original = shadowed ?? field(Object.getPrototypeOf(target), method);
    return Reflect.apply(original as () => unknown, this, args);
  }
  Object.defineProperty(target, method, { value: observed, configurable: true, writable: true });
}

/** Watches the methods by which a connection takes statements, for as long as it lasts. */
export function watchOf(connection: object, methods: readonly string[]): Watch {
  const known = watches.get(connection);
  if (known) return known;
  const watch = new Watch();
  watches.set(connection, watch);
  for (const method of methods) {
    observe(connection, method, (_, first) => watch.saw(field(first, 'text') ?? field(first, 'sql') ?? first));
  }
  return watch;
}

const observedClasses = new WeakSet<object>();

/** postgres.js 3 ends a transaction through a closure, so only its class of queries sees it. `query` is never sent. */
export function watchOfScope(query: object): Watch {
  const queries: object = Object.getPrototypeOf(query);
  if (!observedClasses.has(queries)) {
    observedClasses.add(queries);
    observe(queries, 'handle', (sent) => {
      const watch = field(sent, 'executed') ? undefined : watches.get(field(sent, 'handler') as object);
      watch?.saw(field(field(sent, 'strings'), '0'));
    });
  }
  return watchOf(field(query, 'handler') as object, []);
}
