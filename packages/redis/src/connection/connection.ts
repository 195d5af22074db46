/** A script, or its hash, with what it is given. The keys are without the client's prefix. */
export interface Call {
  readonly command: 'eval' | 'evalsha';
  readonly script: string;
  readonly keys: readonly [string, string];
  readonly args: readonly string[];
  /** Whether its effect counts only once the replicas have it, where the backend is set to wait for them. */
  readonly replicated?: boolean;
}

/** What a store needs of Redis. */
export interface Connection {
  evaluate(call: Call): Promise<unknown>;
  /** For a subscription. */
  readonly link: LinkMaker;
  /** Closes at once whatever Kaal opened, and nothing that it was given. */
  close(): void;
}

/** One connection that Kaal opened. It does not keep the process alive, and is replaced instead of reconnected. */
export interface Link {
  /** Rejects with the real cause. */
  open(): Promise<void>;
  evaluate(call: Call): Promise<unknown>;
  /** For a command without keys. */
  send(command: string, ...args: string[]): Promise<unknown>;
  subscribe(channels: readonly string[], listener: (message: string, channel: string) => void): Promise<void>;
  close(): void;
}

/** Makes a link that has yet to be opened. `onEnd` is called, maybe more than once, when the link is of no more use. */
export type LinkMaker = (onEnd: () => void) => Link | Promise<Link>;

/** The client that the app passed. */
export interface AppClient {
  /** Whether it is connected or trying to be. */
  isOpen(): boolean;
  /** Whether it is worth sending a call to. */
  isReady(): boolean;
  evaluate(call: Call): Promise<unknown>;
}

export interface Sentinel {
  /** To the sentinel itself. */
  readonly link: LinkMaker;
  /** To the master, for whose address this sentinel is asked first. */
  readonly masterLink: LinkMaker;
}

/** One kind of client. */
export interface Driver {
  readonly location: string;
  /** The client's `keyPrefix`. Drivers do not put it before a channel's name. */
  readonly prefix: string;
  readonly isCluster: boolean;
  readonly link: LinkMaker;
  readonly app?: AppClient;
  readonly watchedBy?: { readonly name: string; readonly sentinels: readonly Sentinel[] };
}
