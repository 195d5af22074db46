import { digest } from '../../basics/ids';
import { fromJson, toJson } from '../../basics/json';
import { callable } from '../../basics/options/checks';
import { show } from '../../basics/show';
import { CURSOR } from '../../model/runs/entries';
import { traceStep } from '../../node/tracing';
import { asStep } from './nesting';
import type { Pass } from './pass';

type Work = (step: { readonly idempotencyKey: string }) => unknown;

/** `run.step`. A step that throws is not recorded. */
export function runStep(pass: Pass, given: unknown, work: unknown, runKey: string): Promise<unknown> {
  return pass.promise('run.step()', (to) => {
    const { name, record } = pass.records.open('step', given);
    const call = callable<Work>()(work, `The function for step ${show(name)}`);
    if (record) return pass.replay(to, record, record.value);
    const startedAt = pass.now;
    const step = { idempotencyKey: `${runKey}-${digest(name)}` };
    const conclude = (returned: unknown): void => {
      try {
        const json = toJson(returned, `The result of step ${show(name)}`);
        pass.conclude(to, { name, kind: 'step', startedAt, value: fromJson(json) }, fromJson(json));
      } catch (thrown) {
        pass.fail(to, thrown);
      }
    };
    pass.busy(to, traceStep(pass.run.id, name, () => asStep(pass, name, () => call(step))).then(conclude));
  });
}

/** `run.checkpoint`. */
export function checkpoint(pass: Pass, cursor: unknown): Promise<unknown> {
  return pass.promise('run.checkpoint()', (to) => {
    const json = toJson(cursor, 'The cursor for run.checkpoint()') ?? 'null';
    const written = (): void => (pass.host.stopping() ? pass.leave() : to.resolve(undefined));
    pass.busy(to, pass.write(new Map([[CURSOR, json]])).then(written));
  });
}
