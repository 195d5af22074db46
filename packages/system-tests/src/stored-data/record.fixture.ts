import { until } from '@kaal/test-servers';
import { AWKWARD, claimAndDie, contents, defineShop, open } from './shop.fixture';

function decline(): never {
  // A real stack would put the recording machine's paths into the fixture.
  throw Object.assign(new Error('The card was declined.'), { stack: 'Error: The card was declined.' });
}

/** Fills an empty backend with one of everything, and resolves to what the API then shows. */
export async function record(url: string) {
  const [shop, web, till] = [open(url), open(url), open(url)];
  defineShop(shop, (payload) => payload === 'declined' && decline());
  till.job('charge', decline);
  try {
    await shop.migrate();
    await shop.schedules.putMany([
      { key: 'digest:7', cron: '* * * * * *', catchUp: 'latest', job: 'digest', payload: AWKWARD },
      { key: 'digest:8', every: '1s', catchUp: 'latest', job: 'digest', payload: 8 },
    ]);
    await shop.schedules.pause('digest:8');
    await shop.queues.pause('letters');
    await shop.enqueue('mail', 'abandoned', { maxAttempts: 1 });
    await claimAndDie(url, 'mail');
    await shop.enqueue('mail', AWKWARD);
    await shop.enqueue('mail', 'declined', { maxAttempts: 1 });
    await shop.enqueue('mail', 'in a paused queue', { queue: 'letters', priority: -5 });
    await shop.enqueue('mail', 'unique', { at: '2999-01-01T00:00:00Z', uniqueKey: 'welcome:7' });
    await shop.runs.cancel((await shop.enqueue('mail', 'cancelled', { delay: '1h' })).id);
    await shop.enqueue('survey', 'within the rate');
    await shop.tick();

    // Two occurrences pass, of which only the latest fires. Those of the paused schedule are skipped.
    const later = Date.now() + 2_100;
    await until(() => Date.now() > later);
    await shop.tick();
    await shop.schedules.resume('digest:8');
    await shop.schedules.pause('digest:8');

    await shop.enqueue('survey', 'over the rate');
    await web.enqueue('resize', 'draft');
    await till.enqueue('charge', 'retry', { backoff: { type: 'fixed', delay: '5s' } });
    await till.tick();
    await shop.enqueue('export', 'lapsed', { priority: -1 });
    await shop.enqueue('export', 'behind the limit');
    await claimAndDie(url, 'export');
    return await contents(web);
  } finally {
    await Promise.all([shop.stop(), web.stop(), till.stop()]);
  }
}
