import { types } from 'node:util';
import { duration, instant } from '../../basics/options/checks';
import { readOptions } from '../../basics/options/read-options';
import { show } from '../../basics/show';
import { type StepRecord, type StoredSignal, signalEntry } from '../../model/runs/entries';
import type { Promised } from './open-waits';
import type { Pass } from './pass';

/** The time at which a wait ends is fixed by its first call, so it is recorded then. */
function begun(pass: Pass, to: Promised, record: StepRecord): StepRecord {
  pass.busy(to, pass.write(new Map([pass.records.put(record)])));
  return record;
}

/** `run.sleep`. */
export function sleep(pass: Pass, given: unknown, time: unknown): Promise<unknown> {
  return pass.promise('run.sleep()', (to) => {
    const { name, record: found } = pass.records.open('sleep', given);
    if (found?.endedAt !== undefined) return pass.replay(to, found, undefined);
    const [place, startedAt] = [`The time for sleep ${show(name)}`, pass.now];
    const until = found?.until ?? (types.isDate(time) ? instant(time, place) : startedAt + duration()(time, place));
    const record = found ?? begun(pass, to, { name, kind: 'sleep', startedAt, until });
    pass.wait({ ...to, record, waits: undefined, end: { at: until, value: undefined } });
  });
}

/** `run.waitFor`. A signal that came after the timeout does not count, however late the run is woken. */
export function waitFor(pass: Pass, given: unknown, options: unknown): Promise<unknown> {
  return pass.promise('run.waitFor()', (to) => {
    const { name, record: found } = pass.records.open('signal', given);
    const { timeout } = readOptions(options, { timeout: duration() }, `waitFor ${show(name)}`);
    const json = pass.records.entry(signalEntry(name));
    const signal: StoredSignal | undefined = json === undefined ? undefined : JSON.parse(json);
    const value = { data: signal?.data };
    if (found?.endedAt !== undefined) return pass.replay(to, found, found.timedOut ? null : value);
    const startedAt = pass.now;
    const fresh = {
      name,
      kind: 'signal' as const,
      startedAt,
      until: timeout === undefined ? undefined : startedAt + timeout,
    };
    const record = found ?? begun(pass, to, fresh);
    const { until } = record;
    if (signal && (!found || until === undefined || signal.at <= until)) {
      // Its sender's idea of the backend's time may be a little ahead of this node's.
      pass.wait({ ...to, record, waits: undefined, end: { at: Math.min(signal.at, startedAt), value } });
    } else {
      const end = until === undefined ? undefined : { at: until, value: null, timedOut: true as const };
      pass.wait({ ...to, record, waits: 'signal', end });
    }
  });
}
