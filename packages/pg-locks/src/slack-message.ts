import type { Blocking, Lock, Session, Snapshot } from './snapshot';

interface Block {
  type: 'section';
  text: { type: 'plain_text'; text: string; emoji: false };
}

// Slack allows 50 blocks, and 3,000 characters in each. An entry has at most two queries and six names.
const MOST_ENTRIES = 20;
const MOST_CHARACTERS = 12_000;
const QUERY_LENGTH = 800;
const NAME_LENGTH = 130;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** One line, with Slack's control characters escaped. It is never cut within an entity or a surrogate pair. */
function literal(text: string, length: number): string {
  let result = '';
  for (const character of text.replace(/\s+/g, ' ').trim()) {
    const next = ENTITIES[character] ?? character;
    if (result.length + next.length > length) return `${result}…`;
    result += next;
  }
  return result;
}

function who({ pid, user, application, state, ageMs, query }: Session): string {
  const names = [user, application, state].flatMap((name) => (name ? literal(name, NAME_LENGTH) : []));
  return `pid ${pid} (${[...names, `${(ageMs / 1000).toFixed(1)} s`].join(', ')}):\n${literal(query, QUERY_LENGTH)}`;
}

function what({ mode, relation, type }: Lock | Blocking): string {
  return `${mode} on ${literal(relation ?? type, NAME_LENGTH)}`;
}

export function summary({ locks, blocking }: Snapshot): string {
  const blocked = new Set(blocking.map((entry) => entry.blocked.pid)).size;
  const queries = `${blocked} blocked ${blocked === 1 ? 'query' : 'queries'}`;
  return `PostgreSQL: ${queries}, ${locks.length} long-held ${locks.length === 1 ? 'lock' : 'locks'}`;
}

/** What comes from the database goes only into `plain_text`, where Slack sees no mention, link or formatting. */
export function slackMessage(found: Snapshot, key: string): { text: string; blocks: Block[] } {
  const entries = [
    ...found.blocking.map((one) => `Waiting for ${what(one)}: ${who(one.blocked)}\nBlocked by ${who(one.blocker)}`),
    ...found.locks.map((one) => `Holding ${what(one)}: ${who(one)}`),
  ];
  const shown: string[] = [];
  let room = MOST_CHARACTERS;
  for (const entry of entries.slice(0, MOST_ENTRIES)) {
    room -= entry.length;
    if (room < 0) break;
    shown.push(entry);
  }
  const rest = entries.length > shown.length ? [`And ${entries.length - shown.length} more.`] : [];
  const texts = [`${summary(found)} (${literal(key, NAME_LENGTH)})`, ...shown, ...rest];
  return {
    text: summary(found),
    blocks: texts.map((text) => ({ type: 'section', text: { type: 'plain_text', text, emoji: false } })),
  };
}
