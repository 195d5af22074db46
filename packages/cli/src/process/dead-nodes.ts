import type { ChildProcess } from 'node:child_process';
import type { SupervisorMessage } from './messages';

const ASK_AGAIN = 1_000;

/** The nodes whose runs are yet to be ended. The supervisor has no backend, so it asks its children in turn until one has. */
export class DeadNodes {
  readonly #nodes = new Set<string>();
  readonly #living: () => readonly ChildProcess[];
  #turn = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(living: () => readonly ChildProcess[]) {
    this.#living = living;
  }

  add(node: string): void {
    this.#nodes.add(node);
    this.ask();
  }

  done(node: string): void {
    this.#nodes.delete(node);
  }

  ask(): void {
    clearTimeout(this.#timer);
    const living = this.#living();
    if (this.#nodes.size === 0 || living.length === 0) return;
    const child = living[this.#turn++ % living.length];
    for (const node of this.#nodes) child?.send({ kaal: 'end runs', node } satisfies SupervisorMessage, () => {});
    this.#timer = setTimeout(() => this.ask(), ASK_AGAIN);
  }
}
