import { type Job, type Kaal, KaalError } from '@kaal/core';
import { callable, identifier, integer, internalsOf, readOptions, show, within } from '@kaal/core/internal';
import { decodeJson, type ReceivedMessage } from './decode';
import { Intake } from './intake';
import { shortString } from './message';
import { readUrl, SWEEP_MS } from './publisher';
import { StoredIds } from './stored-ids';
import { type Source, Subscription } from './subscription';

export interface AmqpConsumerOptions<Payload = unknown> {
  /** `amqp://user:password@host/vhost`, or `amqps://` for TLS. */
  url: string;
  /** The broker's queue, which must exist. */
  queue: string;
  /** A job, or its name. This process need not have its handler. */
  job: Job<Payload> | string;
  /** The most messages that this node holds without having acknowledged them. Default 100. */
  prefetch?: number;
  /** Makes the payload. A message for which it throws is rejected. Default: the body, as JSON. */
  decode?: (message: ReceivedMessage) => NoInfer<Payload> | Promise<NoInfer<Payload>>;
  /** For amqplib's `connect`, such as `ca`, `cert` and `key`. */
  socketOptions?: object;
}

export interface AmqpConsumer {
  /** Stops consuming for good, and closes the connection. Without this call, it closes a moment after `kaal.stop()`. */
  close(): Promise<void>;
}

const LAST_BATCH = 2_000;

const CHECKS = {
  url: readUrl,
  queue: shortString,
  job: (value: unknown, name: string) => identifier(typeof value === 'object' ? Object(value).name : value, name),
  prefetch: integer(1, 1_000),
  decode: callable<(message: ReceivedMessage) => unknown>(),
  socketOptions: (value: unknown): object => Object(value),
};

/**
 * Turns each message of a RabbitMQ queue into a run of a job, for as long as `kaal` is started. A message is
 * acknowledged only once its run is stored.
 *
 * @example
 * amqpConsumer(kaal, { url, queue: 'orders', job: kaal.job('ship', shipOrder) });
 */
export function amqpConsumer<Payload = unknown>(kaal: Kaal, options: AmqpConsumerOptions<Payload>): AmqpConsumer {
  const given = readOptions(options, CHECKS, 'amqpConsumer()');
  const { url, queue, job, socketOptions, prefetch = 100, decode = decodeJson } = given;
  if (!url || !queue || !job) throw new KaalError('INVALID_OPTION', 'amqpConsumer() needs a url, a queue and a job.');
  const internals = internalsOf(kaal);
  const logger = () => internals.settings.logger;
  const intake = new Intake(kaal, { job, queue, decode, logger }, new StoredIds(() => internals.notices));
  const source: Source = { url, socketOptions, queue, prefetch };
  const from = `queue ${show(queue)} at ${new URL(url).host}`;
  let subscription: Subscription | undefined;
  let closed: Promise<unknown> = Promise.resolve();
  let [failures, retryAt] = [0, 0];

  const drop = (): void => {
    closed = Promise.all([closed, subscription?.close(() => within(LAST_BATCH, intake.idle()))]).then(() => undefined);
    subscription = undefined;
  };
  const sweep = setInterval(() => {
    const fault = subscription?.fault;
    if (subscription?.consuming) failures = 0;
    if (fault) {
      const delay = Math.min(SWEEP_MS * 2 ** failures++, 10_000);
      const reason = fault.message || Object(fault).code;
      logger().error({ job, delay }, `Could not consume ${from}, and will try again: ${reason}`);
      retryAt = performance.now() + delay;
    }
    if (subscription && (fault || !kaal.running)) drop();
    if (subscription || !kaal.running || performance.now() < retryAt) return;
    // A stopped instance must not be opened again by a late message.
    subscription = new Subscription(source, (it) => intake.take({ ...it, held: () => kaal.running && it.held() }));
  }, SWEEP_MS).unref();

  return {
    async close() {
      clearInterval(sweep);
      drop();
      await closed;
    },
  };
}
