import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { listen } from '../dashboard/browser.fixture';
import { codeBlock, runScript } from './page.fixture';

test('Sentry has the last failure, with its stack and tags, by the time that a tick ends', async () => {
  const events = [];
  const origin = await listen(async (request, response) => {
    const lines = (await text(request)).split('\n').filter(Boolean);
    events.push(...lines.map((line) => JSON.parse(line)).filter(({ exception }) => exception));
    response.end('{}');
  });
  const recipe = await codeBlock('alerts.md', '@sentry/node');
  const summary = await runScript('sentry.mjs', [recipe], { SENTRY_DSN: `${origin.replace('//', '//key@')}/1` });
  expect(summary).toMatchObject({ retrying: 1, failed: 1 });
  expect(events).toMatchObject([{ tags: { job: 'export' }, contexts: { run: { attempt: 2 } } }]);
  const [{ value, stacktrace }] = events[0].exception.values;
  expect([value, stacktrace.frames.at(-1).function]).toEqual([
    'The disk is full.',
    expect.stringContaining('exportOrders'),
  ]);
});
