import { KaalError } from '@kaal/core';
import type { Connection, Driver } from './connection';
import { FailoverWatch } from './failover-watch';
import { OwnConnection } from './own-connection';
import { waitingForReplicas } from './replicas';
import { resending } from './resend';
import { SharedConnection } from './shared-connection';

/**
 * The connection of one store. The app's client is left out where Kaal must know or choose which server it speaks to:
 * under Sentinel, and to wait for replicas, which would also hold up the app's own commands.
 */
export function connect(driver: Driver, timeout: number, replicas: number): Connection {
  const { app, watchedBy } = driver;
  const watch = watchedBy && new FailoverWatch(driver.link, watchedBy, timeout);
  const link = watch?.link ?? driver.link;
  const own = new OwnConnection(replicas > 0 ? waitingForReplicas(link, replicas, timeout) : link, timeout);
  const route = app && !watch && replicas === 0 ? new SharedConnection(app, own, timeout) : own;
  let closed = false;
  // Until something has worked, a failure is reported at once, since the address or the password is likely wrong.
  const mayResend = (): boolean => !closed && (own.hasWorked || app?.isOpen() === true);
  return {
    link,
    evaluate: (call) =>
      resending(timeout, mayResend, () =>
        closed
          ? Promise.reject(new KaalError('SHUTDOWN', 'The connection to Redis has been closed.'))
          : route.evaluate(call),
      ),
    close() {
      closed = true;
      own.drop();
      watch?.close();
    },
  };
}
