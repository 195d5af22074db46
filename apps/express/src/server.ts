import { KaalError, kaal } from '@kaal/express';
import express, { type ErrorRequestHandler } from 'express';
import { defineDigest } from './digests';
import { exportRoutes } from './export';

const port = Number(process.env.PORT ?? 3000);
const token = process.env.KAAL_TOKEN ?? crypto.randomUUID();

const app = express();
app.use(express.json());

const scheduler = kaal(app, {
  database: process.env.KAAL_BACKEND_URL ? undefined : 'file:.kaal/demo.db',
  // With WORKER=0 this process only serves pages, and others do the work.
  startScheduler: process.env.WORKER !== '0',
  // A run whose process was killed goes on elsewhere after this long.
  leaseTtl: '5s',
  enableLogDispatchRegistry: true,
  routes: { token },
});
const digest = defineDigest(scheduler);
app.use(exportRoutes(scheduler));

scheduler.register({
  key: 'bounces:collect',
  every: '2s',
  enqueue: ({ fireTime }) => console.log(`collected bounces for ${fireTime.toISOString()}`),
});

app.put('/users/:id/digest', async (req, res) => {
  const { when, timeZone, topics } = req.body ?? {};
  if (!Array.isArray(topics) || topics.length > 20 || !topics.every((topic) => /^\w{1,30}$/.test(topic))) {
    res.status(400).json({ error: 'topics must be a list of up to 20 words.' });
    return;
  }
  const payload = { userId: req.params.id, topics };
  res.json(await req.kaal.schedules.put({ key: `digest:${req.params.id}`, when, timeZone, job: digest, payload }));
});

app.delete('/users/:id/digest', async (req, res) => {
  await req.kaal.schedules.remove(`digest:${req.params.id}`);
  res.status(204).end();
});

const badInput: ErrorRequestHandler = (error, _req, res, next) => {
  if (error instanceof KaalError && error.code.startsWith('INVALID_')) res.status(400).json({ error: error.message });
  else next(error);
};
app.use(badInput);

app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Dashboard: http://127.0.0.1:${port}/kaal/${process.env.KAAL_TOKEN ? '' : ` (token: ${token})`}`);
});
