import { oneLine } from '@kaal/core/internal';
import { summary } from './slack-message';
import type { Blocking, Lock, Session, Snapshot } from './snapshot';

const what = ({ mode, relation, type }: Lock | Blocking): string => `${mode} on ${relation ?? type}`;

function who({ pid, user, application, state, ageMs, query }: Session): string {
  const facts = [user, application, state, `${(ageMs / 1000).toFixed(1)} s`].filter(Boolean).join(', ');
  return `pid ${pid} (${facts}): ${query.replace(/\s+/g, ' ').trim()}`;
}

/** A snapshot as lines that are safe on a terminal: its summary, then the waits, then the locks. */
export function report(found: Snapshot): string[] {
  return [
    `${summary(found)}.`,
    ...found.blocking.flatMap((one) => [
      `Waiting for ${what(one)}: ${who(one.blocked)}`,
      `  Blocked by ${who(one.blocker)}`,
    ]),
    ...found.locks.map((one) => `Holding ${what(one)}: ${who(one)}`),
  ].map(oneLine);
}
