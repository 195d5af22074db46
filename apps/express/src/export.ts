import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Kaal } from '@kaal/express';
import { Router } from 'express';

const PAGES = 40;
const PAGE_SIZE = 25;

/** Stands in for a slow query. */
async function subscribersOn(page: number): Promise<string[]> {
  await sleep(200);
  console.log(`read page ${page} of the subscribers`);
  const ids = Array.from({ length: PAGE_SIZE }, (_, index) => page * PAGE_SIZE + index + 1);
  return ids.map((id) => `${id},reader${id}@example.com`);
}

/** A page that starts an export, shows how far it is, and offers the file. */
export function exportRoutes(scheduler: Kaal): Router {
  const job = scheduler.job(
    'export',
    async (_, run) => {
      const rows = ['id,email'];
      for (let page = 0; page < PAGES; page++) {
        // After a crash, the pages that were recorded come back at once, and are not read again.
        const found = await run.step(`page ${page}`, async () => {
          const subscribers = await subscribersOn(page);
          // Outside the step, a replay would move the bar back to the first page.
          run.progress({ done: page * PAGE_SIZE + subscribers.length, total: PAGES * PAGE_SIZE });
          return subscribers;
        });
        rows.push(...found);
      }
      return rows.join('\n');
    },
    { keep: '1h', maxAttempts: 5, backoff: '1s' },
  );
  const page = readFileSync(new URL('./export.html', import.meta.url), 'utf8');

  return Router()
    .get('/export', (_req, res) => void res.send(page))
    .post('/exports', async (_req, res) => void res.json({ id: (await job.enqueue(undefined)).id }))
    .get('/exports/:id', async (req, res) => {
      const run = await scheduler.runs.get(req.params.id);
      if (run?.job !== job.name) res.sendStatus(404);
      else res.json({ state: run.state, progress: run.progress });
    })
    .get('/exports/:id/file', async (req, res) => {
      const run = await scheduler.runs.get(req.params.id);
      if (run?.job !== job.name || run.state !== 'succeeded') res.sendStatus(404);
      else res.attachment('subscribers.csv').send(run.result);
    });
}
