import type { Arena } from '../arena';
import { type ContenderName, IN_FLIGHT, STEPS, type Workflows } from '../contenders/contender';
import { sized } from '../options';
import type { WorkflowCommands } from '../workflow-process';

function rate(arena: Arena, name: ContenderName, kind: keyof Workflows, count: number, each: number): Promise<number> {
  return arena.measure((url, processes) =>
    processes
      .start<WorkflowCommands>(new URL('./workflow-process.js', import.meta.url))
      .measure(name, { url, inFlight: IN_FLIGHT[arena.store] }, kind, count, each),
  );
}

/** Steps a second. */
export function steps(arena: Arena, name: ContenderName): Promise<number> {
  return rate(arena, name, 'steps', sized(2_000), STEPS.length);
}

/** Children a second. */
export function children(arena: Arena, name: ContenderName): Promise<number> {
  return rate(arena, name, 'children', sized(10_000), 1);
}
