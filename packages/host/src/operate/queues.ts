import type { Kaal } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import type { QueueState } from '@kaal/dashboard';

export async function queueStates(kaal: Kaal): Promise<QueueState[]> {
  return internalsOf(kaal).operator.worked(await kaal.queues.stats());
}
