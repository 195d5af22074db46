import { createHash } from 'node:crypto';
import { show } from '../../basics/show';
import { policyOf } from '../../model/schedules/catch-up';
import { type Declaration, definitionOf } from '../../model/schedules/definition';
import { type Edit, redefine } from '../../model/schedules/edits';
import type { ScheduleRecord } from '../../model/schedules/schedule-record';
import { hasReplaced, readStored, sameDefinition } from '../../model/schedules/stored-definition';
import type { Parts } from '../../node/parts';
import { DECLARED_NOTICE, liveManifests, recentTicks } from '../../storage/heartbeats';
import { applyEdits } from './apply-edits';
import { safeToBackdate } from './removals';

type Needs = Parts<'settings' | 'registry' | 'connection' | 'journal' | 'runSource' | 'notify'>;

/** What this node knows of a schedule that it has declared, should the backend lose it. */
interface Known {
  declaration: Declaration | undefined;
  readonly anchor: number | undefined;
  cursor: number;
}

/** Writes this node's declared schedules to the backend, and puts them back when they are lost or no longer held. */
export class Declarer {
  /** The last time at which the backend was seen to have kept its data. */
  intactAt = 0;
  readonly #parts: Needs;
  readonly #known = new Map<string, Known>();
  /** Since when each of these has been stored with a definition that no live node holds. */
  #unheldSince = new Map<string, number>();
  #manifest = { revision: -1, hash: '' };

  constructor(parts: Needs) {
    this.#parts = parts;
  }

  /** The same for nodes that declare the same definitions, in whatever order. */
  get manifest(): string {
    const { registry, settings } = this.#parts;
    if (this.#manifest.revision !== registry.revision) {
      const hash = createHash('sha256').update(settings.timeZone);
      for (const key of [...registry.schedules.keys()].sort()) {
        hash.update(JSON.stringify([key, registry.schedules.get(key)?.definition]));
      }
      this.#manifest = { revision: registry.revision, hash: hash.digest('base64url').slice(0, 16) };
    }
    return this.#manifest.hash;
  }

  /** Makes the next declaration count as the latest, as that of a new process would. */
  restart(): void {
    for (const known of this.#known.values()) known.declaration = undefined;
  }

  /** Whether a definition is waiting out its grace before this node's replaces it. */
  get waiting(): boolean {
    return this.#unheldSince.size > 0;
  }

  /** Notes a schedule's cursor, and tells whether this node has declared it and so may fire it. */
  saw(key: string, cursor: number): boolean {
    const known = this.#known.get(key);
    if (known) known.cursor = cursor;
    return known !== undefined && this.#parts.registry.schedules.has(key);
  }

  /**
   * A definition that this node has not declared before wins, unless the stored one took over from it. After that, the stored one stays while a live node holds
   * it, and for `grace` beyond: a node that holds it under another manifest needs that long to say so.
   */
  async declare({
    grace,
    backdate,
    notBefore,
  }: {
    grace: number;
    backdate?: boolean;
    notBefore?: number;
  }): Promise<void> {
    const { registry, settings, connection } = this.#parts;
    const { manifest } = this;
    const declarations = new Map(registry.schedules);
    const unheldSince = new Map<string, number>();
    const known = new Map<string, Known>();
    let wrote = false;
    for (const key of this.#known.keys()) if (!declarations.has(key)) this.#known.delete(key);

    const edit = (
      declaration: Declaration,
      current: ScheduleRecord | undefined,
      now: number,
      { held, ticked }: Record<'held' | 'ticked', Set<unknown>>,
      backdateAfter: number | undefined,
    ) => {
      const { key } = declaration;
      const before = this.#known.get(key);
      const definition = definitionOf(declaration, settings.timeZone);
      if (current?.source === 'declared') {
        const stored = readStored(current);
        const [same, isHeld] = [sameDefinition(stored, definition), held.has(stored.manifest)];
        if (same && isHeld && stored.orphanedAt === undefined) return null;
        const outranked = !same && hasReplaced(stored, definition);
        if (outranked && (isHeld || (backdate && ticked.has(stored.manifest)))) return null;
        if (!same && before?.declaration === declaration) {
          if (isHeld) return null;
          const since = this.#unheldSince.get(key) ?? now;
          if (now - since < grace) return void unheldSince.set(key, since);
        }
      } else if (current) {
        settings.logger.warn({ key }, `Schedule ${show(key)} is now declared, and replaces the runtime schedule.`);
      }
      // An occurrence of the last second may have been on its way when the backend was last seen whole.
      const vanished = before && { since: Math.max(before.cursor, this.intactAt - 1_000), anchor: before.anchor };
      const policy = (old: typeof definition) => policyOf(old, settings, notBefore);
      return redefine(current, { definition, source: 'declared', manifest, now, policy, backdateAfter, vanished });
    };

    await applyEdits(this.#parts, declarations.keys(), async () => {
      const held = await liveManifests(connection.store);
      const ticked = new Set(backdate ? (await recentTicks(connection.store)).map((tick) => tick.manifest) : []);
      const safeAfter = backdate ? await safeToBackdate(this.#parts) : undefined;
      return (key, current, now): Edit | null => {
        const declaration = declarations.get(key);
        const change =
          (declaration && edit(declaration, current, now, { held, ticked }, safeAfter?.(key, now))) ?? null;
        const body = change?.body ?? current;
        wrote ||= change !== null;
        if (declaration && body) known.set(key, { declaration, cursor: body.cursor, anchor: readStored(body).anchor });
        return change;
      };
    });
    for (const [key, value] of known) this.#known.set(key, value);
    this.#unheldSince = unheldSince;
    this.#parts.notify('schedules');
    if (wrote) await connection.store.post(DECLARED_NOTICE, 'last', manifest, 3_600_000);
  }
}
