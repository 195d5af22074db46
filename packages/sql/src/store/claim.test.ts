import { expect, onTestFinished, test, vi } from 'vitest';
import { describeOn, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

describeOn('sqlite', (url) => {
  test('a claim on a slow database returns what it has before the node gives up on it', async () => {
    const timeout = 30_000;
    const store = await prepared(sqlBackend(url()), { timeout });
    await store.enqueue(Array.from({ length: 40 }, (_, queue) => newRun({ queue: `q${queue}` })));
    let elapsed = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => {
      elapsed += 500;
      return elapsed;
    });
    onTestFinished(() => clock.mockRestore());

    for (let left = 40; left > 0; ) {
      const began = elapsed;
      const { runs, nextAt } = await store.claim(newClaim());
      expect(elapsed - began).toBeLessThan(timeout);
      expect(runs.length).toBeGreaterThan(0);
      left -= runs.length;
      if (left > 0) expect(nextAt).not.toBeNull();
    }
  });
});
