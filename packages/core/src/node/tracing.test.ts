import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { expect, test } from 'vitest';
import { cluster } from '../cluster.fixture';

test("a run's span links to its enqueue's, is active in the handler, and records a failure", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.register();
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
