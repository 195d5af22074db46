import { KaalError } from '@kaal/core';
import type { Options } from 'amqplib';

type PerMessage<Payload, Value> = Value | ((payload: Payload) => Value);

/** The AMQP properties that are the app's to set. */
export interface MessageProperties {
  headers?: Record<string, unknown>;
  /** Default `'application/json'`, unless `encode` is given. */
  contentType?: string;
  contentEncoding?: string;
  correlationId?: string;
  replyTo?: string;
  type?: string;
  appId?: string;
  priority?: number;
  /** How long the broker keeps the message, in milliseconds. */
  expiration?: number;
}

/** How a payload becomes a message. */
export interface MessageOptions<Payload = unknown> {
  /** Default `''`, the exchange that routes to the queue named by `routingKey`. */
  exchange?: PerMessage<Payload, string>;
  routingKey?: PerMessage<Payload, string>;
  properties?: PerMessage<Payload, MessageProperties>;
  /** Makes the body. Default: JSON. */
  encode?: (payload: Payload) => string | Uint8Array;
}

export interface Message {
  readonly exchange: string;
  readonly routingKey: string;
  readonly body: Buffer;
  readonly options: Options.Publish;
}

const PROPERTIES: readonly string[] = [
  'headers',
  'contentType',
  'contentEncoding',
  'correlationId',
  'replyTo',
  'type',
  'appId',
  'priority',
  'expiration',
] satisfies (keyof MessageProperties)[];

export function shortString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw new KaalError('INVALID_OPTION', `${name} must be a string.`);
  if (Buffer.byteLength(value) > 255) {
    throw new KaalError('LIMIT_EXCEEDED', `${name} is over AMQP's limit of 255 bytes.`);
  }
  return value;
}

function properties(value: unknown, name: string): MessageProperties {
  if (typeof value !== 'object' || value === null) throw new KaalError('INVALID_OPTION', `${name} must be an object.`);
  const unknown = Object.keys(value).find((key) => !PROPERTIES.includes(key));
  if (unknown === undefined) return value;
  const known = PROPERTIES.join(', ');
  throw new KaalError('INVALID_OPTION', `${name}: ${JSON.stringify(unknown)} cannot be set. These can: ${known}.`);
}

/** A fixed value is checked at once, and a function's result each time. */
function field<Payload, Value>(
  given: unknown,
  check: (value: unknown, name: string) => Value,
  name: string,
): (payload: Payload) => Value {
  if (typeof given === 'function') return (payload) => check(given(payload), name);
  const value = check(given, name);
  return () => value;
}

export function messageBuilder<Payload>(
  options: MessageOptions<Payload>,
  owner: string,
): (payload: Payload, messageId: string) => Message {
  const { encode } = options;
  if (!options.exchange && !options.routingKey) {
    throw new KaalError('INVALID_OPTION', `Give a routingKey, an exchange or both for ${owner}.`);
  }
  if (encode !== undefined && typeof encode !== 'function') {
    throw new KaalError('INVALID_OPTION', `encode for ${owner} must be a function.`);
  }
  const exchange = field(options.exchange ?? '', shortString, `exchange for ${owner}`);
  const routingKey = field(options.routingKey ?? '', shortString, `routingKey for ${owner}`);
  const given = field(options.properties ?? {}, properties, `properties for ${owner}`);
  return (payload, messageId) => ({
    exchange: exchange(payload),
    routingKey: routingKey(payload),
    body: Buffer.from(encode ? encode(payload) : JSON.stringify(payload ?? null)),
    options: {
      ...(!encode && { contentType: 'application/json' }),
      ...given(payload),
      messageId: shortString(messageId, `The idempotency key, which is the messageId of ${owner},`),
      mandatory: true,
      persistent: true,
    },
  });
}
