import { afterEach, describe, expect, it, vi } from 'vitest';
import { cases } from './fixtures/cron-cases.json';

const HOSTS = [
  ['UTC', 0],
  ['America/New_York', 300],
  ['Asia/Kathmandu', -345],
  ['Australia/Lord_Howe', -660],
  ['Pacific/Kiritimati', -840],
] as const;

afterEach(() => {
  vi.unstubAllEnvs();
});

describe('the reference cases', () => {
  it.each(HOSTS)('hold on a host in %s', async (host, januaryOffset) => {
    vi.stubEnv('TZ', host);
    expect(new Date('2026-01-15T00:00:00Z').getTimezoneOffset()).toBe(januaryOffset);
    // Fresh modules, so that nothing cached under another host zone answers.
    vi.resetModules();
    const { compileCron } = await import('./index');

    expect(cases.length).toBeGreaterThan(200);
    for (const { cron, timeZone, after, next } of cases) {
      const label = `${cron} in ${timeZone} after ${after}`;
      if (next.length === 0) {
        expect(() => compileCron(cron, timeZone), label).toThrow('would never fire');
        continue;
      }
      const recurrence = compileCron(cron, timeZone);
      let cursor = Date.parse(after);
      const found = next.map(() => {
        cursor = recurrence.next(cursor) ?? Number.NaN;
        return new Date(cursor);
      });
      expect(found, label).toEqual(next.map((time) => new Date(time)));
      expect(recurrence.count(Date.parse(after), cursor), label).toBe(next.length);
    }
  });
});
