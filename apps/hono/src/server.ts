import { serve } from '@hono/node-server';
import { kaal } from '@kaal/hono';
import { Hono } from 'hono';

const port = Number(process.env.PORT ?? 3000);
const token = process.env.KAAL_TOKEN ?? crypto.randomUUID();

const app = new Hono();

const scheduler = kaal(app, {
  database: process.env.KAAL_BACKEND_URL ? undefined : 'file:.kaal/demo.db',
  startScheduler: true,
  enableLogDispatchRegistry: true,
  routes: { token },
});

scheduler.register({
  key: 'stock:sync',
  cron: '*/2 * * * * *',
  enqueue: ({ fireTime }) => console.log(`synced stock for ${fireTime.toISOString()}`),
});

const release = scheduler.job('releaseCart', ({ cart }: { cart: string }) => {
  console.log(`put the items of cart ${cart} back on sale`);
});

app.post('/carts', async (c) => {
  const cart = crypto.randomUUID();
  const hold = await release.enqueue({ cart }, { delay: '30s' });
  return c.json({ cart, hold: hold.id }, 201);
});

app.post('/holds/:id/checkout', async (c) => {
  await c.var.kaal.runs.cancel(c.req.param('id'));
  return c.body(null, 204);
});

serve({ fetch: app.fetch, port, hostname: '127.0.0.1' }, () => {
  console.log(`Dashboard: http://127.0.0.1:${port}/kaal/${process.env.KAAL_TOKEN ? '' : ` (token: ${token})`}`);
});
