import type { RunSource } from '../model/schedules/occurrence-runs';
import type { Connection } from '../storage/connection';
import type { Notification } from '../storage/contract';
import type { DeployedTerms } from './deployed-terms';
import type { Events } from './events';
import type { Journal } from './journal';
import type { Registry } from './registry';
import type { Settings } from './settings';

export interface AllParts {
  /** The node's id. */
  readonly node: string;
  readonly settings: Settings;
  readonly connection: Connection;
  readonly registry: Registry;
  readonly terms: DeployedTerms;
  readonly events: Events;
  readonly journal: Journal;
  readonly runSource: RunSource;
  /** Tells this node's services, while they run, of a change that the node made itself. */
  notify(notification: Notification): void;
}

/** The parts of a node that a service uses. It names them, and can reach no other. */
export type Parts<Name extends keyof AllParts> = Pick<AllParts, Name>;
