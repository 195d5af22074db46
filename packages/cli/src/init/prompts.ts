import { isCancel, select } from '@clack/prompts';
import { KaalError } from '@kaal/core';
import { BACKENDS, type Choices, FRAMEWORKS } from './choices';

const HINTS: Record<string, string> = {
  none: "a process of its own, with 'kaal start'",
  sqlite: 'a file, for the nodes of one machine',
  memory: 'one process, and nothing survives a restart',
};

async function pick<T extends string>(message: string, values: readonly T[], initialValue: T): Promise<T> {
  const options = values.map((value) => ({ value, hint: HINTS[value] }));
  const answer = await select<string>({ message, options, initialValue });
  if (isCancel(answer)) throw new KaalError('CANCELLED', 'Nothing was changed.');
  return answer as T;
}

/** Asks for what no flag gave, offering what was detected. */
export async function askChoices(given: Partial<Choices>, detected: Choices): Promise<Choices> {
  return {
    framework: given.framework ?? (await pick('Which framework?', FRAMEWORKS, detected.framework)),
    backend: given.backend ?? (await pick('Which backend?', BACKENDS, detected.backend)),
  };
}
