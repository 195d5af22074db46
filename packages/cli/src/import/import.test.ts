import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { KaalError } from '@kaal/core';
import { describe, expect, test } from 'vitest';
import { project } from '../project.fixture';
import { appEngineTiming } from './app-engine-schedule';
import { convert } from './convert';
import { readSource } from './read-source';

const imported = (text: string, file = 'file') => convert(readSource(text, file), undefined);
const fieldsOf = (text: string, file?: string) => imported(text, file).schedules.map(({ fields }) => fields);
const outputOf = (command: unknown) => execFileSync('sh', ['-c', String(command)], { encoding: 'utf8' });

const CRONTAB = `# m h dom mon dow command
MAILTO=ops@example.com
GREETING = "it's $HOME"
30 2 * * mon-fri  /usr/local/bin/backup.sh --all
CRON_TZ=Asia/Tokyo
@daily printf '\\%s|' "$GREETING"; cat%one%'two' 100\\%
0 0 */2 * 1 /usr/local/bin/backup.sh '<\\%'
@reboot /bin/true
0 25 * * * /bin/true
`;
const VERCEL = '{"crons":[{"path":"/api/digest?to=$(id)","schedule":"0 5 * * *"}]}';
const CRON_JOBS = `kind: ConfigMap
data:
  tab: |
    * * * * * true
---
kind: CronJob
metadata: { name: report }
spec:
  schedule: "0 3 * * *"
  timeZone: Europe/Berlin
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 200
  jobTemplate:
    spec:
      backoffLimit: 2
      template:
        spec:
          containers:
            - image: busybox
              command: [sh, -c]
              args: ['echo "$A" b']
              env: [{ name: A, value: a; a }, { name: B, valueFrom: { secretKeyRef: { name: b } } }]
---
kind: CronJob
metadata: { name: sweep, namespace: shop }
spec: { schedule: "@hourly", suspend: true }
`;
const WORKFLOW = "name: Nightly\non:\n  schedule:\n    - cron: '0 1 * * *'\n    - cron: '0 13 * * 6'\njobs: {}\n";
const APP_ENGINE = `cron:
- { url: /mail, schedule: every monday 09:00, timezone: Australia/Sydney, target: beta }
- { url: /poll, schedule: every 5 minutes }
- { url: /odd, schedule: now and then }
`;
const SIDEKIQ = `poll: &poll { cron: every 7 minutes, class: PollJob, args: { a: 1 }, active_job: true }
off: { <<: *poll, cron: "0 9 * * * Asia/Tokyo", status: disabled }
ruby: { cron: "<%= ENV['A'] %>", class: PollJob }
`;

describe('a crontab', () => {
  test('keeps its times, and lists what it cannot', () => {
    const { schedules, leftOut, notes } = imported(CRONTAB);
    expect(schedules.map(({ fields }) => fields)).toMatchObject([
      { key: 'backup', cron: '30 2 * * mon-fri', time_zone: undefined },
      { key: 'printf', cron: '@daily', time_zone: 'Asia/Tokyo' },
      { key: 'backup-2', cron: '0 0 */2 * +1' },
    ]);
    expect(leftOut).toEqual([
      { place: 'line 8', reason: expect.stringContaining('@reboot') },
      { place: 'line 9', reason: expect.stringContaining("hour '25'") },
    ]);
    expect(notes.join()).toMatch(/MAILTO.*--time-zone/);
  });

  test("gives a command cron's variables and input", () => {
    expect(outputOf(fieldsOf(CRONTAB)[1]?.command)).toBe("it's $HOME|one\n'two' 100%\n");
    expect(outputOf(fieldsOf('SHELL=/bin/bash\n@daily echo {a,b}')[0]?.command)).toBe('a b\n');
  });

  test('has users only where it shows, and is refused where it could be either', () => {
    const both = '@daily root /bin/a\n@daily deploy /bin/b';
    expect(fieldsOf(both)).toMatchObject([{ command: '/bin/a' }, { command: '/bin/b' }]);
    expect(fieldsOf('@daily deploy /bin/b', '/etc/cron.d/b')).toMatchObject([{ command: '/bin/b' }]);
    expect(fieldsOf('@daily php /srv/b.php')).toMatchObject([{ key: 'b', command: 'php /srv/b.php' }]);
    expect(() => imported('@daily deploy /bin/b')).toThrow("'deploy' could be a user or a program");
  });
});

test('a Vercel path stays text in its request', () => {
  const [fields] = fieldsOf(VERCEL);
  expect(fields).toMatchObject({ key: 'api-digest', cron: '0 5 * * *', time_zone: 'UTC' });
  const shown = outputOf(`curl() { cat; echo " $*"; }; APP_URL=app CRON_SECRET=s; ${fields?.command}`);
  expect(shown).toMatch(/^Authorization: Bearer s .* app\/api\/digest\?to=\$\(id\)\n$/);
});

test('each CronJob of a manifest is found', () => {
  const [report, sweep] = imported(CRON_JOBS).schedules;
  expect(report?.fields).toMatchObject({
    time_zone: 'Europe/Berlin',
    overlap: 'skip',
    lookback: '200s',
    max_attempts: 3,
  });
  expect(outputOf(report?.fields.command)).toBe('a; a b\n');
  expect(report?.notes.join()).toMatch(/busybox.*variable B/);
  expect(sweep?.fields).toMatchObject({ enabled: false, command: expect.stringContaining('cronjob/sweep') });
});

test("each of a workflow's times starts it", () => {
  expect(fieldsOf(WORKFLOW, 'ci/nightly.yml')).toEqual([
    { key: 'nightly', cron: '0 1 * * *', time_zone: 'UTC', command: 'gh workflow run -- nightly.yml' },
    expect.objectContaining({ key: 'nightly-2', cron: '0 13 * * 6' }),
  ]);
});

test("App Engine's file keeps its zones and its kind of interval", () => {
  expect(imported(APP_ENGINE)).toMatchObject({
    schedules: [
      { fields: { cron: '0 9 * * mon', time_zone: 'Australia/Sydney' }, notes: ['target is not carried over.'] },
      { fields: { every: '5m', from: 'finish' } },
    ],
    leftOut: [{ place: 'cron[2]' }],
  });
});

test.each([
  ['every day 00:00', '0 0 * * *'],
  ['1st,third tue of month 04:00', '0 4 * * tue#1,tue#3'],
  ['2nd monday,wed of march 17:00', '0 17 * mar mon#2,wed#2'],
  ['1,8 of jan,april 9:30', '30 9 1,8 jan,apr *'],
  ['every 30 mins synchronized', '0,30 * * * *'],
  ['every 30 minutes from 23:00 to 01:00', ['0,30 23,0 * * *', '0 1 * * *']],
])("App Engine's %j is %j", (schedule, expected) => {
  const timing = appEngineTiming(schedule);
  expect(timing?.cron ?? timing?.when).toEqual(expected);
});

test("sidekiq-cron's tasks fire as they did there", () => {
  expect(imported(SIDEKIQ)).toMatchObject({
    schedules: [
      { key: 'poll', fields: { when: '*/7 * * * *', job: 'PollJob', payload: { args: [{ a: 1 }] } } },
      { key: 'off', timeZone: 'Asia/Tokyo', fields: { enabled: false } },
    ],
    leftOut: [{ place: 'ruby', reason: expect.stringContaining('ERB') }],
  });
});

test('a mutated file gives schedules or a KaalError', () => {
  const seeds = [CRONTAB, VERCEL, CRON_JOBS, WORKFLOW, APP_ENGINE, SIDEKIQ];
  const pieces = [...'\n\t :-[]{},"\'#&*%\\@=0', 'null', '---\n', '__proto__', '1e999', '{{key}}', ' UTC'];
  let state = 15;
  const random = (below: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
  const seen = { read: 0, refused: 0 };
  for (let round = 0; round < 600; round++) {
    const seed = seeds[round % seeds.length] ?? '';
    const at = random(seed.length);
    const text = seed.slice(0, at) + pieces[random(pieces.length)] + seed.slice(at + random(8));
    try {
      imported(text);
      seen.read++;
    } catch (error) {
      expect(error, text).toBeInstanceOf(KaalError);
      seen.refused++;
    }
  }
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(50);
});

test('the command writes a file that validates, runs nothing and overwrites nothing', { timeout: 60_000 }, async () => {
  const { cwd, run } = project({ tab: `${CRONTAB}* * * * * touch ran $(touch ran)\n`.replaceAll('\n', '\r\n') });
  const output = join(cwd, 'config/scheduler.yml');
  chmodSync(join(cwd, 'tab'), 0o600);
  const first = await run('import', 'tab', '--time-zone', 'Europe/Berlin');
  expect(first.stdout).toMatch(/^backup \(line 4\)\n {2}Next: \S+ 02:30:00 GMT\+[12], /);
  expect(first.stdout).toContain('Not imported: line 8');
  expect(statSync(output).mode & 0o777).toBe(0o600);
  const written = readFileSync(output, 'utf8');
  expect((await run('validate')).stdout).toContain('Valid: 4 schedules');

  expect(await run('import', 'tab')).toMatchObject({ code: 1, stderr: expect.stringContaining('exists') });
  expect(readFileSync(output, 'utf8')).toBe(written);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});
