import { KaalError, type ScheduleContext } from '@kaal/core';
import { checkNames, invalid, isRecord } from './options';
import { slackMessage, summary } from './slack-message';
import type { Snapshot } from './snapshot';

type Notifier = (found: Snapshot, run: ScheduleContext) => unknown;

/** Where a snapshot that is not empty goes: Kaal's log, Kaal's alerts, a Slack incoming webhook's URL, or a function. */
export type Notify = 'log' | 'alerts' | { slack: string } | Notifier;

const log: Notifier = (found, run) => run.logger.warn(found, summary(found));

/** The URL is a secret, so an error repeats only codes: no message of `fetch`, and no page from the server. */
function slack(url: unknown): Notifier {
  if (typeof url !== 'string' || !URL.canParse(url) || !/^https?:$/.test(new URL(url).protocol)) {
    throw invalid('notify.slack', "a webhook's https:// URL");
  }
  return async (found, run) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(slackMessage(found, run.key)),
      redirect: 'manual',
      signal: run.signal,
    }).catch((error: unknown) => {
      run.signal.throwIfAborted();
      const code = Object(error).cause?.code ?? 'the request failed';
      throw new KaalError('DELIVERY_FAILED', `Could not reach the Slack webhook: ${code}.`);
    });
    const body = await response.text().catch(() => '');
    if (response.ok) return;
    const code = /^[a-z_]{1,60}$/.test(body) && !url.includes(body) ? ` (${body})` : '';
    throw new KaalError('DELIVERY_FAILED', `The Slack webhook answered ${response.status}${code}.`);
  };
}

function readOne(notify: unknown, alerts: Notifier): Notifier {
  if (notify === 'alerts') return alerts;
  if (notify === 'log') return log;
  if (typeof notify === 'function') return notify as Notifier;
  if (!isRecord(notify)) throw invalid('notify', "'log', 'alerts', { slack: url }, a function, or a list of those");
  checkNames(notify, ['slack'], 'notify');
  return slack(notify.slack);
}

/** Every target is tried. If any fails, so does the result. */
export function readNotify(notify: Notify | readonly Notify[], alerts: Notifier): Notifier {
  const notifiers = [notify].flat().map((one) => readOne(one, alerts));
  if (notifiers.length === 0) throw invalid('notify', 'a list of at least one target');
  return async (found, run) => {
    const results = await Promise.allSettled(notifiers.map(async (notifier) => notifier(found, run)));
    const [first, ...others] = results.filter((result) => result.status === 'rejected');
    for (const { reason } of others) run.logger.error({ err: reason }, 'Could not report the locks.');
    if (first) throw first.reason;
  };
}
