import type { Kaal } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import type { LimitSizes } from '@kaal/dashboard';

export async function limitSizes(kaal: Kaal): Promise<LimitSizes> {
  const [items, declared] = await Promise.all([kaal.limits.list(), internalsOf(kaal).operator.declaredLimits()]);
  return { items, declared };
}
