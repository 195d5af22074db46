import { type Job, type JobOptions, type Kaal, KaalError, type PayloadSchema } from '@kaal/core';
import { type MessageOptions, messageBuilder } from './message';
import { Publisher, readUrl } from './publisher';

/** Where to publish, and the options of any job. `timeout` defaults to `'30s'`. */
export interface AmqpJobOptions<Payload = unknown>
  extends MessageOptions<Payload>,
    Omit<JobOptions<Payload>, 'destroySockets'> {
  /** `amqp://user:password@host/vhost`, or `amqps://` for TLS. */
  url: string;
  /** For amqplib's `connect`, such as `ca`, `cert` and `key`. */
  socketOptions?: object;
}

/** A job whose work is to publish its payload. */
export interface AmqpJob<Payload = unknown> extends Job<Payload> {
  /**
   * Waits for what is being published, and closes the connection. A later run opens another. Without this call,
   * it closes a moment after `kaal.stop()` or `kaal.tick()` ends.
   */
  close(): Promise<void>;
}

/**
 * Defines a job that publishes its payload to RabbitMQ, with the run's idempotency key as `messageId`. A run succeeds
 * only once the broker has confirmed the message and routed it to a queue.
 *
 * @example
 * const remind = amqpJob<{ userId: number }>(kaal, 'remind', { url, routingKey: 'reminders' });
 * await remind.enqueue({ userId: 7 }, { delay: '1d' });
 */
export function amqpJob<Input, Output>(
  kaal: Pick<Kaal, 'job' | 'running'>,
  name: string,
  options: AmqpJobOptions<NoInfer<Output>> & { schema: PayloadSchema<Input, Output> },
): AmqpJob<Input>;
export function amqpJob<Payload = unknown>(
  kaal: Pick<Kaal, 'job' | 'running'>,
  name: string,
  options: AmqpJobOptions<Payload>,
): AmqpJob<Payload>;
export function amqpJob<Payload>(
  kaal: Pick<Kaal, 'job' | 'running'>,
  name: string,
  options: AmqpJobOptions<Payload>,
): AmqpJob<Payload> {
  const owner = `job ${JSON.stringify(name)}`;
  const { url, socketOptions, exchange, routingKey, properties, encode, timeout = '30s', ...rest } = { ...options };
  const publisher = new Publisher(readUrl(url, `url for ${owner}`), socketOptions, () => kaal.running);
  const build = messageBuilder({ exchange, routingKey, properties, encode }, owner);
  if ('destroySockets' in rest && rest.destroySockets) {
    throw new KaalError('INVALID_OPTION', `destroySockets cannot be set for ${owner}: its runs share a connection.`);
  }
  const job = kaal.job<Payload>(name, (payload, run) => publisher.publish(build(payload, run.idempotencyKey), run), {
    ...rest,
    timeout,
  });
  return {
    name: job.name,
    enqueue: (...args) => job.enqueue(...args),
    enqueueMany: (...args) => job.enqueueMany(...args),
    close: () => publisher.close(),
  };
}
