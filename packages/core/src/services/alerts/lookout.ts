import { within } from '../../basics/within';
import type { RunRecord } from '../../model/runs/run-record';
import type { Watcher } from '../../node/journal';
import type { Parts } from '../../node/parts';
import { TroubleMarks } from '../../storage/trouble';
import { Loop } from '../loop';
import { Alerter } from './alerter';
import { Conditions } from './conditions';
import { Pings } from './pings';
import { Sightings } from './sightings';

type Needs = Parts<'settings' | 'events' | 'connection' | 'registry' | 'terms' | 'journal'>;

/** While trouble keeps coming, it is stored this often at most. */
const GATHER = 1_000;
/** How long a node that stops waits for its last alerts and pings, within what `shutdownTimeout` leaves. */
const LAST_WORDS = { least: 2_000, most: 12_000 };

/** Turns what happens to this node's runs into marks for the overview, alerts and pings. */
export class Lookout implements Watcher {
  readonly #loop: Loop;
  readonly #parts: Needs;
  readonly #marks = new TroubleMarks();
  readonly #pings: Pings;
  readonly #sightings: Sightings | undefined;
  readonly #conditions: Conditions;
  readonly #alerter: Alerter | undefined;
  #passedAt = Number.NEGATIVE_INFINITY;
  #closed = false;
  #unlisten: (() => void) | undefined;

  constructor(parts: Needs) {
    const { settings, connection } = parts;
    const { alerts } = settings;
    this.#parts = parts;
    this.#pings = new Pings(parts);
    this.#conditions = new Conditions(parts);
    this.#sightings = alerts && new Sightings(parts.registry);
    this.#alerter = alerts && this.#sightings && new Alerter(parts, alerts, this.#sightings, this.#conditions);
    this.#loop = new Loop(parts, 'report what is in trouble', alerts && settings.tickInterval, async () => {
      if (this.#closed) return undefined;
      this.#passedAt = settings.clock.elapsed();
      await this.#marks.publish(connection.store, settings.retention);
      return this.#alerter?.pass();
    });
  }

  open(): void {
    if (this.#unlisten) return;
    this.#parts.journal.watcher = this;
    this.#unlisten = this.#parts.events.on('stranded', (what) => this.#conditions.confirm(what));
    this.#loop.start('later');
  }

  note(run: RunRecord): void {
    this.#pings.note(run);
    if (run.state === 'running') return;
    this.#sightings?.note(run);
    if (this.#marks.note(run)) this.#soon();
  }

  monitored(name: string, detail: string | null): void {
    const [subject, at] = [{ type: 'monitor', name } as const, this.#parts.connection.time.now()];
    if (detail === null) this.#sightings?.succeeded(subject, at);
    else this.#sightings?.saw({ ...subject, kind: 'locks', count: 1, at, detail });
    this.#soon();
  }

  /** Stores and sends what there is, before the process may end. What fails is logged, and what was stored stays. */
  async close(left: number): Promise<void> {
    const { journal, settings } = this.#parts;
    if (!this.#unlisten) return;
    this.#unlisten();
    if (journal.watcher === this) journal.watcher = undefined;
    void this.#loop.stop();
    const passed = this.#loop.run().catch((error: Error) => {
      settings.logger.error({}, `Kaal could not report what is in trouble. ${error.message}`);
    });
    await within(
      Math.min(LAST_WORDS.most, Math.max(LAST_WORDS.least, left)),
      Promise.all([passed, this.#pings.sent()]),
    );
    this.#closed = true;
    if (this.#alerter) this.#alerter.closed = true;
  }

  #soon(): void {
    const wait = this.#passedAt + GATHER - this.#parts.settings.clock.elapsed();
    if (wait > 0) this.#loop.wakeIn(wait);
    else this.#loop.wake();
  }
}
