import { KaalError } from '@kaal/core';
import { redact, show } from '@kaal/core/internal';
import { ACL_RULE } from './lua/commands';
import { FORMAT } from './lua/script';

const GRANT = `Kaal needs the ACL rule ${ACL_RULE}, with any keyPrefix before each 'kaal:'.`;

/** What to say in place of a server's own words, which are `$&`. The first that matches applies. */
const EXPLANATIONS: readonly (readonly [RegExp, string])[] = [
  [/^.*KAALDENIED ([A-Z, ]+).*/s, `The Redis user may not run $1, so nothing was changed. ${GRANT}`],
  [/^(NOPERM |.*(user executing the script|ACL failure in script)).*/s, `$& ${GRANT}`],
  [/^.*KAALLATE .*/s, 'The call reached Redis after it had timed out, and was refused.'],
  [
    /^MOVED \d+ .*/s,
    'This server is one node of a Redis Cluster ($&), and a URL or a plain client means a single server. ' +
      "Pass a Cluster client instead, such as ioredis's new Cluster([{ host, port }]).",
  ],
  [
    /^ERR unknown command\W+eval.*/is,
    'This server runs no Lua scripts. If it is a Sentinel, pass an ioredis client that asks it for the master: ' +
      'new Redis({ name, sentinels: [{ host, port }] }).',
  ],
  [
    /^.*(undeclared key|non local key).*/s,
    "$& Kaal's scripts use keys that they do not declare, all with the hash tag of the namespace. The server must allow that.",
  ],
];

/** A driver's error is not passed on, even as a cause: it carries the command's arguments, a password among them. */
export function presentable(error: unknown): Error {
  if (error instanceof KaalError) return error;
  // A host with several addresses fails with an AggregateError that has no message.
  const reason: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const message = reason instanceof Error ? reason.message : String(reason);
  const format = /KAALFORMAT (.*)/.exec(message)?.[1];
  if (format !== undefined) {
    return new KaalError(
      'FORMAT_TOO_NEW',
      `The data in Redis has format version ${show(format)}, and this @kaal/redis reads up to ${FORMAT}. Upgrade Kaal.`,
    );
  }
  const explanation = EXPLANATIONS.find(([pattern]) => pattern.test(message));
  const plain = new Error(redact(explanation ? message.replace(...explanation) : message));
  return reason instanceof Error && 'code' in reason ? Object.assign(plain, { code: reason.code }) : plain;
}
