import type { Context, ContextManager, Span, SpanOptions, TracerProvider } from '@opentelemetry/api';
import { describeError, toError } from '../basics/thrown';
import { VERSION } from '../basics/version';
import type { RunContext } from '../model/runs/context';

// Every copy of @opentelemetry/api 1.x meets at these two symbols. Going through them finds the app's provider without
// importing the package, which therefore stays optional, in bundles too.
const REGISTRY = Symbol.for('opentelemetry.js.api.1');
const ACTIVE_SPAN = Symbol.for('OpenTelemetry Context Key SPAN');
const [PRODUCER, CONSUMER, STATUS_ERROR] = [3, 4, 2];

interface Registry {
  readonly trace?: TracerProvider;
  readonly context?: ContextManager;
}

const registry = (): Registry | undefined => Reflect.get(globalThis, REGISTRY);

export function tracing(): boolean {
  return registry()?.trace !== undefined;
}

async function inSpan<T>(name: string, options: SpanOptions, work: (span?: Span) => Promise<T>): Promise<T> {
  const { trace, context } = registry() ?? {};
  const span = trace?.getTracer('kaal', VERSION).startSpan(name, options);
  if (!span) return work();
  const active: Context | undefined = context?.active().setValue(ACTIVE_SPAN, span);
  try {
    return await (context && active ? context.with(active, () => work(span)) : work(span));
  } catch (thrown) {
    const error = describeError(toError(thrown));
    span.recordException(error);
    span.setStatus({ code: STATUS_ERROR, message: error.message });
    throw thrown;
  } finally {
    span.end();
  }
}

/** `work` gets the span as a W3C `traceparent`, to store with the runs. */
export function traceEnqueue<T>(job: string, count: number, work: (trace?: string) => Promise<T>): Promise<T> {
  if (!tracing()) return work();
  const attributes = { 'messaging.system': 'kaal', 'messaging.batch.message_count': count, 'kaal.job': job };
  return inSpan(`enqueue ${job}`, { kind: PRODUCER, attributes }, (span) => {
    const ids = span?.spanContext();
    return work(ids && `00-${ids.traceId}-${ids.spanId}-${ids.traceFlags.toString(16).padStart(2, '0')}`);
  });
}

/** Each attempt is a trace of its own, linked to the enqueue: it may come days later. */
export function traceRun(run: RunContext, trace: string | undefined, work: () => Promise<void>): Promise<void> {
  const [, traceId, spanId, flags = '00'] = trace?.split('-') ?? [];
  const links = traceId && spanId ? [{ context: { traceId, spanId, traceFlags: Number.parseInt(flags, 16) } }] : [];
  const attributes = {
    'messaging.system': 'kaal',
    'messaging.destination.name': run.queue,
    'messaging.message.id': run.id,
    'kaal.job': run.job ?? undefined,
    'kaal.schedule': run.key ?? undefined,
    'kaal.attempt': run.attempt,
  };
  return inSpan(`run ${run.job ?? run.key}`, { kind: CONSUMER, root: true, links, attributes }, work);
}

export function traceStep<T>(run: string, step: string, work: () => Promise<T>): Promise<T> {
  if (!tracing()) return work();
  return inSpan(`step ${step}`, { attributes: { 'messaging.message.id': run, 'kaal.step': step } }, work);
}
