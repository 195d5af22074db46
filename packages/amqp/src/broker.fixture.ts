import { randomUUID } from 'node:crypto';
import { createKaal, type KaalOptions } from '@kaal/core';
import { type ConfirmChannel, connect } from 'amqplib';
import { onTestFinished } from 'vitest';

/** An instance that keeps what it logs, and stops when the test ends. */
export function loggingNode(options: KaalOptions = {}) {
  const lines: string[] = [];
  const log = (_: unknown, message: string) => void lines.push(message);
  const kaal = createKaal({ logger: { debug() {}, info() {}, warn: log, error: log }, ...options });
  onTestFinished(() => kaal.stop());
  return { kaal, said: (pattern: RegExp) => lines.filter((line) => pattern.test(line)) };
}

export async function adminChannel(url: string): Promise<ConfirmChannel> {
  const connection = await connect(url);
  onTestFinished(() => connection.close());
  return connection.createConfirmChannel();
}

/** A queue whose rejected messages go to another. */
export async function newQueue(url: string) {
  const channel = await adminChannel(url);
  const [queue, dead] = [randomUUID(), randomUUID()];
  await channel.assertQueue(dead);
  await channel.assertQueue(queue, { deadLetterExchange: '', deadLetterRoutingKey: dead });
  return {
    queue,
    channel,
    async send(body: string | Buffer, messageId?: string) {
      channel.sendToQueue(queue, Buffer.from(body), { messageId });
      await channel.waitForConfirms();
    },
    ready: async () => (await channel.checkQueue(queue)).messageCount,
    consumers: async () => (await channel.checkQueue(queue)).consumerCount,
    rejected: async () => (await channel.checkQueue(dead)).messageCount,
  };
}
