import { expect, it } from 'vitest';
import { slackMessage } from './slack-message';

function found(text: string, count: number) {
  const session = { pid: 1, user: text, application: text, state: 'active', query: text, ageMs: 1500 };
  const entry = { type: 'relation', mode: 'ShareLock', relation: text, blocked: session, blocker: session };
  return { locks: [], blocking: Array.from({ length: count }, () => entry) };
}

it('keeps mentions, links and fences as text', () => {
  const message = slackMessage(found('``` <!channel> <https://example.com|a> & @here', 1), '<!here>');
  expect(JSON.stringify(message)).not.toMatch(/[<>]/);
  expect(message.text).toBe('PostgreSQL: 1 blocked query, 0 long-held locks');
  expect(message.blocks.map(({ text }) => text.type)).toEqual(['plain_text', 'plain_text']);
  expect(message.blocks[1]?.text.text).toContain('``` &lt;!channel&gt; &lt;https://example.com|a&gt; &amp; @here');
});

it.each(['x', '&'.repeat(9000), `x${'😀'.repeat(9000)}`])(
  "stays within Slack's limits, and counts the rest (%#)",
  (text) => {
    const texts = slackMessage(found(text, 200), 'key').blocks.map((block) => block.text.text);
    expect(texts.length).toBeLessThanOrEqual(50);
    expect(texts.at(-1)).toBe(`And ${200 - (texts.length - 2)} more.`);
    for (const each of texts) {
      expect(each.length).toBeLessThanOrEqual(3000);
      expect(each).not.toMatch(/&(?!amp;)|\p{Surrogate}/u);
    }
  },
);
