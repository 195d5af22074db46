import { KaalError } from '../../basics/errors';
import type { RunContext, RunHook } from '../../model/runs/context';

/** Hooks can observe and wrap an attempt, but cannot turn its failure, or its absence, into a success. */
export async function throughHooks(hooks: readonly RunHook[], context: RunContext, work: () => unknown): Promise<void> {
  const [hook, ...inner] = hooks;
  if (!hook) return void (await work());
  let rest: Promise<void> | undefined;
  await hook(context, () => {
    rest ??= throughHooks(inner, context, work);
    rest.catch(() => {});
    return rest;
  });
  if (!rest) throw new KaalError('INVALID_OPTION', 'A hook given to around() returned without calling next().');
  await rest;
}
