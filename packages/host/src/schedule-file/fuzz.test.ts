import { createKaal } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import { expect, test } from 'vitest';
import { inspectFile } from './inspect';

const SEEDS = [
  'defaults: &d\n  jobs:\n    - key: a\n      cron: "0 9 * * 1"\n      job: report\n      payload: { at: "{{key}}" }\nproduction:\n  <<: *d\n',
  'production:\n  a:\n    class: report\n    args: [1, { b: 2 }]\n    schedule: every day at 9am\n    description: x\n',
  'jobs:\n  - { key: a, when: { hour: 9 }, command: ls, backoff: { delay: 1s }, metadata: { a: 1 } }\n',
];
const PIECES = [
  ...'\n\t :-[]{},"\'#&*!|>?%@😀\u001b',
  ...['<<: ', '*d', '&d ', '---\n', '<%', 'null', '.nan', '1e999', '__proto__', 'constructor', 'toString: 1', '!!set '],
  ...['!!binary ', '%YAML 1.1\n---\n', 'jobs', 'key: ', 'kwargs: ', '[]', '{}', '? ', '"\\ud800"', '{{', '[a: b]'],
];

test('a mutated file gives schedules that core takes, or problems that point into it', () => {
  let state = 20_261;
  const random = (below: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
  const outcomes = { loaded: 0, refused: 0 };
  for (let round = 0; round < 1_000; round++) {
    let text = SEEDS[random(SEEDS.length)] ?? '';
    for (let edits = 1 + random(3); edits > 0; edits--) {
      const at = random(text.length + 1);
      text =
        text.slice(0, at) + (random(4) ? PIECES[random(PIECES.length)] : '') + text.slice(at + random(2) * random(12));
    }
    const internals = internalsOf(createKaal());
    const inspect = internals.inspectFileSchedule;
    const { schedules, problems } = inspectFile(text, {
      file: 'f',
      environment: 'production',
      needJobs: false,
      inspect,
      run: async () => {},
    });
    const lines = text.split('\n');
    for (const { line, column } of problems) {
      expect(column >= 1 && column <= (lines[line - 1]?.length ?? -1) + 1, text).toBe(true);
    }
    if (problems.length === 0) internals.declareFile(schedules.map(({ options }) => options));
    outcomes[problems.length === 0 ? 'loaded' : 'refused']++;
  }
  expect(Math.min(outcomes.loaded, outcomes.refused)).toBeGreaterThan(30);
});
