import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { parseDuration } from '../basics/duration';
import { nextFireTimes, parseWhen } from './index';

const page = readFileSync(new URL('../../../../docs/cron.md', import.meta.url), 'utf8');

/** The pieces of code in each row of the first table after a heading. */
function rowsUnder(heading: string): string[][] {
  const [table = ''] = /(?:^\|.*\n)+/m.exec(page.slice(page.indexOf(heading))) ?? [];
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) => Array.from(row.matchAll(/`([^`]+)`/g), ([, code = '']) => code));
}

it.each(rowsUnder('# Cron expressions'))("the page's %s fires", (code) => {
  const { cron, when, every, calendar } = JSON.parse(runInNewContext(`JSON.stringify({ ${code} })`));
  const timing = every ? `@every ${every}` : (cron ?? when);
  expect(nextFireTimes(timing, { calendar, count: 1, after: new Date('2027-01-01') })).toHaveLength(1);
});

it.each(rowsUnder('## Phrases'))("the page's phrase %j means %s", (phrase, meaning) => {
  const every = /^every: '(.*)'$/.exec(meaning)?.[1];
  expect(parseWhen(phrase)).toEqual(every ? { every: parseDuration(every) } : { cron: meaning });
});
