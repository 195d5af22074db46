import { digest } from '../basics/ids';
import type { JobDefinition } from '../model/jobs/job';
import { type JobTerms, type PublishedTerms, toPublish } from '../model/jobs/version';
import type { Connection } from '../storage/connection';
import { liveNodes, recentTicks } from '../storage/heartbeats';
import type { Registry } from './registry';
import type { Settings } from './settings';

interface Needs {
  readonly registry: Registry;
  readonly settings: Settings;
  readonly connection: Connection;
}

const NOTICE = 'job';
const DAY = 86_400_000;
const MOST_REPLACED = 8;

/** How long the cluster remembers a job that no node has, and keeps its waiting runs for it. */
export const jobMemory = ({ retention }: Settings): number => Math.max(retention, 7 * DAY);

/**
 * The terms of each job as the cluster has them. A node's own terms win when it starts, unless the stored ones took over
 * from them and are still held. So of two versions side by side, the later to arrive wins, and stays the winner.
 */
export class DeployedTerms {
  readonly #parts: Needs;
  readonly #own = new WeakMap<JobDefinition, PublishedTerms>();
  #published = new Map<string, PublishedTerms & { readonly postedAt: number }>();
  #readAt = Number.NEGATIVE_INFINITY;
  #reading: Promise<void> | undefined;

  constructor(parts: Needs) {
    this.#parts = parts;
  }

  /** The terms that the job's runs follow, as far as this process knows. */
  get(name: string): JobTerms | undefined {
    const job = this.#parts.registry.jobs.get(name);
    const stored = this.#published.get(name);
    if (!job) return stored?.terms;
    const yields = stored && stored.terms.version !== job.version && stored.replaced.includes(this.#ownOf(job).id);
    return yields ? stored.terms : job;
  }

  published(name: string): JobTerms | undefined {
    return this.#published.get(name)?.terms;
  }

  /** Every job that this process or the cluster has, with this process's own terms first. */
  known(): Map<string, PublishedTerms> {
    const own = Array.from(this.#parts.registry.jobs.values(), (job) => [job.name, this.#ownOf(job)] as const);
    return new Map([...this.#published, ...own]);
  }

  /** For the heartbeat. */
  ids(): string[] {
    return Array.from(this.#parts.registry.jobs.values(), (job) => this.#ownOf(job).id);
  }

  /** Reads the published terms, unless that was done within `age`. */
  async read(age = 0): Promise<void> {
    const { connection, settings } = this.#parts;
    if (!connection.extended || settings.clock.elapsed() - this.#readAt < age) return;
    if (age > 0 && this.#reading) return this.#reading;
    const began = settings.clock.elapsed();
    const reading = connection.store.notices(NOTICE).then((notices) => {
      if (began < this.#readAt) return;
      const all = notices.map(({ data, postedAt }) => ({ ...(JSON.parse(data) as PublishedTerms), postedAt }));
      this.#published = new Map(all.map((published) => [published.terms.name, published]));
      this.#readAt = began;
    });
    this.#reading = reading;
    await reading.finally(() => {
      if (this.#reading === reading) this.#reading = undefined;
    });
  }

  /** Reads the published terms, and writes those of this node's that win. Resolves to whether a job's version changed. */
  async publish(): Promise<boolean> {
    const { connection, registry, settings } = this.#parts;
    if (!connection.extended) return false;
    const versions = (): string => Array.from(registry.jobNames, (name) => this.get(name)?.version).join();
    const before = versions();
    await this.read();
    let holders: Holders | undefined;
    for (const job of [...registry.jobs.values()]) {
      const [own, stored, postedAt] = [this.#ownOf(job), this.#published.get(job.name), connection.time.now()];
      if (stored?.id === own.id && postedAt - stored.postedAt < DAY) continue;
      if (stored?.replaced.includes(own.id)) {
        holders ??= await readHolders(connection);
        // Between its ticks a process cannot key the runs of others, so it holds only terms that need no keys.
        if (holders.live.has(stored.id) || (holders.ticked.has(stored.id) && !stored.terms.partial)) continue;
      }
      const earlier = stored ? [stored.id, ...stored.replaced] : [];
      const next = { ...own, replaced: earlier.filter((id) => id !== own.id).slice(0, MOST_REPLACED) };
      await connection.store.post(NOTICE, digest(job.name), JSON.stringify(next), jobMemory(settings) + DAY);
      this.#published.set(job.name, { ...next, postedAt });
    }
    return versions() !== before;
  }

  #ownOf(job: JobDefinition): PublishedTerms {
    const own = this.#own.get(job) ?? toPublish(job, this.#parts.settings.keep);
    this.#own.set(job, own);
    return own;
  }
}

type Holders = Record<'live' | 'ticked', Set<string>>;

async function readHolders({ store }: Connection): Promise<Holders> {
  const [nodes, ticks] = await Promise.all([liveNodes(store), recentTicks(store)]);
  return {
    live: new Set(nodes.flatMap(({ jobs }) => jobs ?? [])),
    ticked: new Set(ticks.flatMap(({ jobs }) => jobs ?? [])),
  };
}
