import { field } from './driver';

/** Version 3's own record of a connection. `reserved` is cleared when its socket closes. */
interface Link {
  readonly reserved: unknown;
}

interface Reserved {
  unsafe(text: string, params: string[], options: object): PromiseLike<unknown>;
}

/**
 * Tells whether a reserved connection has closed. Version 3 does not check: it writes to the closed socket from a
 * timer, which ends the process, and `release()` puts the dead connection among the open ones. Version 4 does.
 */
export function closureOf(client: unknown, reserved: Reserved): (() => boolean) | undefined {
  if (field(field(client, 'options'), 'cancel_timeout') !== undefined) return undefined;
  let link: Link | undefined;
  let lease: unknown;
  const onexecute = (given: Link): boolean => {
    link = given;
    lease = given.reserved;
    return true;
  };
  // Only this hook shows the connection. The statement is pipelined with the next, so it costs no round trip.
  reserved.unsafe('select', [], { prepare: false, onexecute }).then(undefined, () => undefined);
  return () => link !== undefined && (link.reserved === null || link.reserved !== lease);
}
