import { digest } from '../../basics/ids';
import { type Alert, type AlertKind, incidentId } from './incidents';

// Slack allows 50 blocks, and 3,000 characters in each.
const MOST_BLOCKS = 20;
const BLOCK_LENGTH = 2_900;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
const minute = (time: number): string => `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

const WORDS: Record<AlertKind, { is: (count: number) => string; over: string }> = {
  failed: { is: (count) => `has failed ${counted(count, 'run')}`, over: 'succeeds again' },
  lost: { is: (count) => `has lost ${counted(count, 'run')}`, over: 'succeeds again' },
  missed: { is: (count) => `has missed ${counted(count, 'occurrence')}`, over: 'runs again' },
  overdue: { is: () => 'is overdue', over: 'is no longer overdue' },
  stranded: { is: () => 'has runs that no node can take', over: 'no longer has runs that no node can take' },
  locks: { is: () => 'sees long-held locks or blocked queries', over: 'sees no more long-held locks' },
};

function sentence({ type, name, kind, status, count, since, detail }: Alert): string {
  const who = type === 'others' ? 'A further schedule or job' : `${type[0]?.toUpperCase()}${type.slice(1)} '${name}'`;
  const { is, over } = WORDS[kind];
  if (status !== 'recovered') {
    return `${who} ${is(count)}${status === 'ongoing' ? `, since ${minute(since)}` : ''}. ${detail}`.trim();
  }
  const tally = is(count).startsWith('has') && kind !== 'stranded' ? ` It ${is(count)} since ${minute(since)}.` : '';
  return `Recovered: ${type === 'others' ? `no further schedule or job is in trouble.` : `${who} ${over}.`}${tally}`;
}

/** It is never cut within an entity or a surrogate pair. */
function escaped(text: string): string {
  let result = '';
  for (const character of text) {
    if (result.length > BLOCK_LENGTH) return `${result}…`;
    result += ENTITIES[character] ?? character;
  }
  return result;
}

/** Users' text goes only where Slack sees no mention, link or formatting in it. */
export function slackBody(namespace: string, lines: readonly string[]): object {
  const rest = lines.length > MOST_BLOCKS ? [`And ${lines.length - MOST_BLOCKS} more.`] : [];
  const texts = [`Kaal (${namespace})`, ...lines.slice(0, MOST_BLOCKS), ...rest].map(escaped);
  return {
    text: `${texts[0]}: ${texts[1]}`,
    mrkdwn: false,
    parse: 'none',
    unfurl_links: false,
    unfurl_media: false,
    blocks: texts.map((text) => ({ type: 'section', text: { type: 'plain_text', text, emoji: false } })),
  };
}

/** One message for all that is to be told. `dropped` counts older alerts that were given up while none could be sent. */
export function messageOf(format: 'json' | 'slack', namespace: string, alerts: readonly Alert[], dropped = 0): object {
  const lines = [
    ...alerts.map(sentence),
    ...(dropped > 0 ? [`${counted(dropped, 'older alert')} could not be sent.`] : []),
  ];
  if (format === 'slack') return slackBody(namespace, lines);
  return {
    namespace,
    text: lines.join('\n'),
    alerts: alerts.map((alert, index) => ({
      id: digest(namespace, incidentId(alert), alert.status, alert.toldAt),
      status: alert.status,
      kind: alert.kind,
      subject: alert.type,
      name: alert.name,
      count: alert.count,
      since: new Date(alert.since),
      runId: alert.runId ?? null,
      text: lines[index],
    })),
  };
}

export function testMessage(format: 'json' | 'slack', namespace: string): object {
  const text = 'This is a test. Alerts will arrive here.';
  return format === 'slack' ? slackBody(namespace, [text]) : { namespace, text, alerts: [] };
}
