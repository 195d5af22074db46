import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { expect, onTestFinished, test } from 'vitest';
import { cluster } from '../cluster.fixture';

test("a run's span links to its enqueue's, is active in the handler, and records a failure", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
  onTestFinished(() => trace.disable());
  const tracer = trace.getTracer('app');
  const kaal = cluster().node();
  const job = kaal.job('mail', async () => {
    tracer.startSpan('smtp').end();
    throw new Error('bounced');
  });
  await tracer.startActiveSpan('request', (span) => job.enqueue().then(() => span.end()));
  await kaal.tick();
  await provider.forceFlush();

  const spans = Object.fromEntries(exporter.getFinishedSpans().map((span) => [span.name, span]));
  const idOf = (name) => spans[name].spanContext().spanId;
  expect(spans['enqueue mail']).toMatchObject({
    kind: SpanKind.PRODUCER,
    parentSpanContext: { spanId: idOf('request') },
  });
  expect(spans['run mail']).toMatchObject({
    kind: SpanKind.CONSUMER,
    links: [{ context: { spanId: idOf('enqueue mail') } }],
    status: { code: SpanStatusCode.ERROR, message: 'bounced' },
  });
  expect(spans.smtp.parentSpanContext.spanId).toBe(idOf('run mail'));
});

test("a step has a span within its run's, and none when it is replayed", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
  onTestFinished(() => trace.disable());
  const kaal = cluster().node();
  const job = kaal.job('order', async (_, run) => {
    await run.step('charge', () => 1);
    await run.waitFor('approved');
  });
  const { id } = await job.enqueue();
  await kaal.tick();
  await kaal.runs.signal(id, 'approved');
  await kaal.tick();
  await provider.forceFlush();

  const named = (name) => exporter.getFinishedSpans().filter((span) => span.name === name);
  expect(named('run order')).toHaveLength(2);
  expect(named('step charge')).toMatchObject([
    {
      attributes: { 'kaal.step': 'charge' },
      parentSpanContext: { spanId: named('run order')[0].spanContext().spanId },
    },
  ]);
});
