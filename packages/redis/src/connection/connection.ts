/** What a store needs of Redis. The keys are given without the client's prefix. */
export interface Connection {
  evaluate(
    command: 'eval' | 'evalsha',
    script: string,
    keys: readonly [string, string],
    args: readonly string[],
  ): Promise<unknown>;
  /** Closes at once whatever Kaal opened, and nothing that it was given. */
  close(): void;
}

/** One connection that Kaal opened. It does not keep the process alive, and is replaced instead of reconnected. */
export interface Link extends Connection {
  /** Rejects with the real cause. */
  open(): Promise<void>;
  subscribe(channel: string, listener: (message: string) => void): Promise<void>;
  ping(): Promise<unknown>;
}

/** Makes a link that has yet to be opened. `onEnd` is called, maybe more than once, when the link is of no more use. */
export type LinkMaker = (onEnd: () => void) => Link | Promise<Link>;

/** One kind of client. */
export interface Driver {
  readonly location: string;
  /** The client's `keyPrefix`. Drivers do not put it before a channel's name. */
  readonly prefix: string;
  readonly link: LinkMaker;
  connect(timeout: number): Connection;
}
