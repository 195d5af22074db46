import { answered } from '@kaal/core/internal';
import type { AppClient, Call } from './connection';
import type { OwnConnection } from './own-connection';
import { isOutage } from './resend';

/** The client's own error says more than a timeout, so it gets at least this long to give one. */
const LEAST_PATIENCE = 10_000;

/**
 * Sends calls through the app's client while that works. Kaal may not reconnect that client, which can stay for good
 * with a server that hangs or has become a replica; so after a fault a duplicate takes over, until it fails in turn.
 */
export class SharedConnection {
  readonly #app: AppClient;
  readonly #standIn: OwnConnection;
  readonly #timeout: number;
  /** The calls that the app's client has yet to answer, oldest first. */
  readonly #unanswered = new Set<{ readonly sentAt: number }>();
  #failed = false;

  constructor(app: AppClient, standIn: OwnConnection, timeout: number) {
    this.#app = app;
    this.#standIn = standIn;
    this.#timeout = timeout;
  }

  async evaluate(call: Call): Promise<unknown> {
    const [oldest] = this.#unanswered;
    const silent = oldest !== undefined && performance.now() - oldest.sentAt > this.#timeout / 2;
    const shares = !this.#failed && !silent && this.#app.isReady();
    try {
      return await (shares ? this.#share(call) : this.#standIn.evaluate(call));
    } catch (error) {
      if (shares) this.#failed ||= isOutage(error);
      else if (!(error instanceof Error && error.message.startsWith('NOSCRIPT'))) this.#failed = false;
      throw error;
    }
  }

  #share(call: Call): Promise<unknown> {
    const sent = { sentAt: performance.now() };
    const reply = this.#app.evaluate(call).finally(() => this.#unanswered.delete(sent));
    this.#unanswered.add(sent);
    return answered(Math.max(this.#timeout, LEAST_PATIENCE), reply);
  }
}
