import { KaalError } from '../basics/errors';
import { idPrefix } from '../basics/ids';
import { identifier, instant } from '../basics/options/checks';
import { show } from '../basics/show';
import { readDetails } from '../model/runs/details';
import type { Instance } from '../node/instance';
import { BATCH_ITEMS } from '../storage/call-size';

export async function dispatched(instance: Instance, key: unknown, fireTime: unknown): Promise<boolean> {
  const time = instant(fireTime, 'The fire time for dispatched()');
  const query = { key: identifier(key, 'The key for dispatched()'), from: idPrefix(time), before: idPrefix(time + 1) };
  if (!instance.settings.enableLogDispatchRegistry) {
    const message =
      'dispatched() needs enableLogDispatchRegistry: true, because successful runs are otherwise deleted.';
    throw new KaalError('UNSUPPORTED', message);
  }
  const runs = await instance.connection.store.listRuns({ ...query, limit: BATCH_ITEMS });
  const found = runs.some(
    (run) => run.state !== 'skipped' && run.state !== 'missed' && readDetails(run.details).origin !== 'trigger',
  );
  if (found || time >= (await instance.connection.now()) - instance.settings.retention) return found;
  const message = `dispatched() cannot tell for ${show(new Date(time))}: it is older than the retention, so its run may have been pruned.`;
  throw new KaalError('UNSUPPORTED', message);
}
