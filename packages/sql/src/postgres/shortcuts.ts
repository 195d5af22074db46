import type { Outcome, RunState } from '@kaal/core/backend';
import type { Shortcuts } from '../store/shortcuts';
import { claim } from './claim';
import { enqueue } from './enqueue';
import { fire } from './fire';
import { forget } from './forget';
import { record } from './record';
import { isPlainSuccess, settle } from './settle';

const MOST_REMEMBERED = 64;

export function postgresShortcuts(): Shortcuts {
  /** The tokens of the last claims that took only runs with no schedule and no limits. They tell when `forget` is worth a try. */
  const plainClaims = new Set<string>();
  const isLikelyPlain = (outcome: Outcome): boolean =>
    outcome.forget === true && plainClaims.has(outcome.token) && isPlainSuccess(outcome);

  return {
    fire,
    enqueue,
    record,

    async claim(db, request) {
      const claimed = await claim(db, request);
      if (claimed?.runs.some((run) => !run.attached && run.parent === undefined)) plainClaims.add(request.lease.token);
      if (plainClaims.size > MOST_REMEMBERED) plainClaims.delete(plainClaims.values().next().value as string);
      return claimed;
    },

    async settle(db, outcomes) {
      const likely = outcomes.filter(isLikelyPlain);
      const states = new Map<string, RunState>();
      if (likely.length > 0) for (const id of await forget(db, likely)) states.set(id, 'succeeded');
      const left = states.size === outcomes.length ? [] : outcomes.filter(({ id }) => !states.has(id));
      const more = states.size === likely.length ? await settle(db, left) : undefined;
      for (const [id, state] of more ?? []) states.set(id, state);
      return { states, left: more ? [] : left };
    },
  };
}
