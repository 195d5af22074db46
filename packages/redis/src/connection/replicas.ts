import type { Call, Link, LinkMaker } from './connection';
import { Unreplicated } from './resend';

/** WAIT holds up everything behind it on the link, lease renewals included. */
const LONGEST_WAIT = 1000;

/**
 * WAIT covers only what its own connection has written, and a call that is sent again may find its receipt and write
 * nothing. This write comes after whatever the call relied on. Its first command gets it past a full Redis.
 */
const BARRIER = "redis.call('HDEL', KEYS[2], '') redis.call('SET', KEYS[1] .. '-replicated', '', 'PX', 60000)";

/** Resolves once the replicas have all that the link's server had when it was called. Callers share one WAIT. */
function confirmer(link: Link, replicas: number, wait: number): (keys: Call['keys']) => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  const round = async (keys: Call['keys']): Promise<void> => {
    next = undefined;
    await link.evaluate({ command: 'eval', script: BARRIER, keys, args: [] });
    const count = Number(await link.send('WAIT', String(replicas), String(wait)));
    if (count >= replicas) return;
    throw new Unreplicated(
      `Only ${count} of the ${replicas} replica(s) that the 'replicas' option asks for confirmed the change. The master may have it.`,
    );
  };
  return (keys) => {
    next ??= last.then(() => round(keys));
    last = next.catch(() => undefined);
    return next;
  };
}

/** Links whose calls resolve only once so many replicas have their effect. A link never changes its server. */
export function waitingForReplicas(makeLink: LinkMaker, replicas: number, timeout: number): LinkMaker {
  return async (onEnd) => {
    const link = await makeLink(onEnd);
    const confirm = confirmer(link, replicas, Math.min(LONGEST_WAIT, Math.ceil(timeout / 10)));
    return {
      ...link,
      async evaluate(call) {
        const reply = await link.evaluate(call);
        if (call.replicated) await confirm(call.keys);
        return reply;
      },
    };
  };
}
