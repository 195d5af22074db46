import { kaalPlugin } from '@kaal/fastify';
import Fastify from 'fastify';

const port = Number(process.env.PORT ?? 3000);
const token = process.env.KAAL_TOKEN ?? crypto.randomUUID();

const app = Fastify({ logger: true });

await app.register(kaalPlugin, {
  database: process.env.KAAL_BACKEND_URL ? undefined : 'file:.kaal/demo.db',
  startScheduler: true,
  enableLogDispatchRegistry: true,
  routes: { token },
  // config/scheduler.yml says when these run.
  jobs: {
    meterUsage: ({ until }: { until: string }, run) => run.logger.info(`metered usage for ${until}`),
    issueInvoices: (_payload, run) => run.logger.info(`issued invoices as batch ${run.idempotencyKey}`),
  },
});

const remind = app.kaal.job('remind', ({ invoice }: { invoice: string }, run) => {
  run.logger.info(`sent a reminder of invoice ${invoice}`);
});

app.post<{ Params: { id: string } }>('/invoices/:id/reminder', async ({ params }, reply) => {
  const { id, duplicate } = await remind.enqueue({ invoice: params.id }, { delay: '5s', uniqueKey: params.id });
  return reply.code(202).send({ id, duplicate });
});

for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => app.close());

await app.listen({ port, host: '127.0.0.1' });
app.log.info(`Dashboard: http://127.0.0.1:${port}/kaal/${process.env.KAAL_TOKEN ? '' : ` (token: ${token})`}`);
