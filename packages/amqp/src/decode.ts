import type { MessageProperties } from './message';

/** A message as it came from the broker. */
export interface ReceivedMessage {
  readonly body: Uint8Array;
  readonly exchange: string;
  readonly routingKey: string;
  readonly properties: Omit<MessageProperties, 'expiration'> & { messageId?: string };
}

/** Four times a payload's limit, which leaves room for UTF-16 and for white space. */
const LARGEST_BODY = 4 * 1024 * 1024;

function encodingOf({ body, properties }: ReceivedMessage): string {
  if (body[0] === 0xff && body[1] === 0xfe) return 'utf-16le';
  if (body[0] === 0xfe && body[1] === 0xff) return 'utf-16be';
  return /;\s*charset="?([\w-]+)/i.exec(properties.contentType ?? '')?.[1] ?? 'utf-8';
}

/** An empty body is no payload. */
export function decodeJson(message: ReceivedMessage): unknown {
  if (message.body.length > LARGEST_BODY) throw new Error('The body is over the limit of 4 MiB.');
  if (message.body.length === 0) return undefined;
  const text = new TextDecoder(encodingOf(message), { fatal: true }).decode(message.body);
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the body, which does not belong in a log.
    throw new Error("The body is not JSON. For another format, give 'decode'.");
  }
}
