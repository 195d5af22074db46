import { randomUUID } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { hosts } from './fixtures/hosts.mjs';

export const HOSTS = Object.keys(hosts);

/** An app in this process, with a namespace of its own. */
export async function boot(host: string, options = {}, prefix = '') {
  const warnings: string[] = [];
  const logger = { debug() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) };
  const app = await hosts[host]({ namespace: randomUUID(), logger, ...options }, prefix);
  onTestFinished(app.close);
  return { ...app, warnings };
}
