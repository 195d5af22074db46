import { setTimeout as sleep } from 'node:timers/promises';
import { KaalError } from '@kaal/core';

/** Redis begins each of its own errors with a word in capitals. Of those, only these pass by themselves. */
const PASSING = /^(LOADING|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|READONLY) |-READONLY /;
const REPLY = /^[A-Z]{3,} /;

/** The master has a change, and too few replicas do. */
export class Unreplicated extends Error {}

/** Whether a failure lies with the connection or the server's state, and not with the call. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error) || error instanceof KaalError) return false;
  return PASSING.test(error.message) || !REPLY.test(error.message);
}

/**
 * Sends a call again through an outage, which every script is safe against. It gives up a little before `timeout`, so
 * that the caller learns the cause instead of just timing out.
 */
export async function resending(
  timeout: number,
  mayResend: () => boolean,
  send: () => Promise<unknown>,
): Promise<unknown> {
  const deadline = performance.now() + timeout * 0.8;
  for (let pause = 10; ; pause = Math.min(pause * 2, 250)) {
    try {
      return await send();
    } catch (error) {
      if (!isOutage(error) || !mayResend() || performance.now() + pause > deadline) throw error;
      await sleep(pause);
    }
  }
}
