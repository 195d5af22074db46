import { callSecretUrl } from '../../basics/secret-url';
import { show } from '../../basics/show';
import { toError } from '../../basics/thrown';
import type { RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';

type Needs = Parts<'settings' | 'registry'>;

const PATHS: Partial<Record<RunRecord['state'], string>> = {
  running: 'start',
  succeeded: '',
  failed: 'fail',
  lost: 'fail',
};
/** A monitor that is slow to answer is not sent an ever longer line of old news. */
const MOST_WAITING = 4;

/** Tells each schedule's outside monitor of its runs, in order, beside the runs and never in their way. */
export class Pings {
  readonly #parts: Needs;
  readonly #lines = new Map<string, { readonly paths: string[]; readonly sent: Promise<void> }>();

  constructor(parts: Needs) {
    this.#parts = parts;
  }

  note({ key, state }: RunRecord): void {
    const url = key === null ? undefined : this.#parts.registry.schedules.get(key)?.ping;
    const path = PATHS[state];
    if (key === null || url === undefined || path === undefined) return;
    const waiting = this.#lines.get(key)?.paths;
    if (waiting) {
      if (waiting.push(path) > MOST_WAITING) waiting.shift();
      return;
    }
    const paths = [path];
    const sent = this.#send(key, url, paths);
    this.#lines.set(key, { paths, sent });
    this.#parts.settings.clock.track?.(sent);
  }

  /** Resolves when what was noted so far has been sent or given up. */
  async sent(): Promise<void> {
    await Promise.all(Array.from(this.#lines.values(), ({ sent }) => sent));
  }

  async #send(key: string, url: string, paths: string[]): Promise<void> {
    for (let path = paths.shift(); path !== undefined; path = paths.shift()) {
      await callSecretUrl(url, { path }).catch((error: unknown) => {
        this.#parts.settings.logger.warn({ key }, `The ping URL of schedule ${show(key)} ${toError(error).message}.`);
      });
    }
    this.#lines.delete(key);
  }
}
