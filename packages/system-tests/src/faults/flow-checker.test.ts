import { expect, test } from 'vitest';
import { flowViolations } from './fixtures/flow-checker';

function history() {
  let at = 0;
  const entry = (type, id, fields = {}) => ({ type, id, attempt: 1, at: at++, node: 'n', ...fields });
  const run = (id, job, payload, parentId = null) => ({ id, job, payload, parentId, state: 'succeeded', attempt: 1 });
  const ends = [1, 2, 3].map((n) => ({ id: `c${n}`, state: 'succeeded', result: 2 * n, error: null }));
  const seen = { step: 'x', sleep: undefined, signal: { data: 'producer' }, children: ends };
  return {
    entry,
    runs: [
      run('a', 'ordered', { key: 'k', n: 0 }),
      run('b', 'ordered', { key: 'k', n: 1 }),
      run('f', 'flow', {}),
      ...[1, 2, 3].map((n) => run(`c${n}`, 'child', n, 'f')),
    ],
    entries: [
      ...['a', 'b'].flatMap((id) => [entry('began', id), entry('finished', id)]),
      entry('effect', 'f'),
      entry('signalled', 'f'),
      ...Object.entries(seen).map(([step, value]) => entry('saw', 'f', { step, value })),
    ],
  };
}

test.for<[string, (it: ReturnType<typeof history>) => unknown]>([
  ['', () => {}],
  ['order', (it) => it.entries.push(it.entry('began', 'b', { at: 0 }))],
  ['payload', (it) => it.entries.push(it.entry('sent', undefined, { job: 'debounced', key: 'k', n: 5 }))],
  ['gone', (it) => it.entries.push(it.entry('made', 'other'))],
  ['replay', (it) => it.entries.push(it.entry('saw', 'f', { step: 'step', value: 'y' }))],
  ['again', (it) => it.entries.push(it.entry('effect', 'f'))],
  ['signal', (it) => Object.assign(it.entries.at(-2), { value: { data: 'judge' } })],
  ['children', (it) => it.runs.push({ ...it.runs[3], id: 'twin' })],
  ['unfinished', (it) => Object.assign(it.runs[2], { state: 'waiting' })],
])('a history that breaks the rule %j breaks no other', ([rule, spoil]) => {
  const it = history();
  spoil(it);
  expect(flowViolations(it.entries, it.runs).map((text) => text.split(':')[0])).toEqual(rule ? [rule] : []);
});
