import { describe, expect, test } from 'vitest';
import { project } from './project.fixture';

const FILE = `x-berlin: &berlin
  time_zone: Europe/Berlin
  catchUp: latest
defaults:
  jobs:
    - key: größe
      <<: *berlin
      catch_up: none
      cron: "0 9 * * 1"
      job: report
      payload: { at: "{{fire_time.unix}}", key: "{{key}}" }
    - { key: 007, every: 1h, job: report }
production:
  jobs:
    - { key: 007, every: 2h, job: report, enabled: no }
staging:
  jobs:
    - { key: other, every: 1h, job: onlyInStaging }
`;
const one = (fields: string) => `jobs:\n  - { key: a, every: 1h, ${fields} }\n`;

test.each([
  ['UTF-8', FILE],
  ['a BOM and CRLF', `\uFEFF${FILE.replaceAll('\n', '\r\n')}`],
  ['CR', FILE.replaceAll('\n', '\r')],
  ['UTF-16LE', Buffer.from(`\uFEFF${FILE}`, 'utf16le')],
  ['UTF-16BE without a BOM', Buffer.from(FILE, 'utf16le').swap16()],
  ['full-width letters', FILE.replace('production', 'ｐｒｏｄｕｃｔｉｏｎ')],
  ['no-break spaces', FILE.replace(/(?<=^ *) |(?<=key:) (?=g)/gm, '\u00a0')],
  ['a Markdown fence', `\`\`\`yaml\n${FILE}\`\`\`\n`],
  ['other letter case', FILE.replace('production', 'Production').replaceAll('jobs', 'JOBS').replace('cron', 'Cron')],
])('reads the defaults and the section, in %s', async (_, content) => {
  const { load, schedules, logs } = project(content);
  load();
  load();
  expect(await schedules()).toMatchObject([
    { key: '007', every: '2h', state: 'disabled' },
    { key: 'größe', cron: '0 9 * * 1', timeZone: 'Europe/Berlin', catchUp: 'none' },
  ]);
  expect(logs).toEqual([]);
});

test.each(['2030-03-31', '2030/3/31', '31.03.2030', '03/31/2030', '31 Mar 2030', 'March 31st, 2030'])(
  'reads the date %s, in JSON with a comment',
  async (date) => {
    const calendar = { Exclude: [date], shift: 'Next' };
    const jobs = [{ key: 'a', cron: '@daily', job: 'report', end_at: date, calendar }];
    const { load, schedules } = project(`// exported\n${JSON.stringify({ jobs }, null, '\t')}`);
    load();
    expect(await schedules()).toMatchObject([
      { endAt: new Date('2030-03-31T23:59:59.999Z'), calendar: { exclude: ['2030-03-31'], shift: 'next' } },
    ]);
  },
);

test("warns of Quartz's weekdays, and of a zone that has no summer time", () => {
  const { load, logs } = project('- { key: a, cron: 0 0 9 ? * 2-6, time_zone: EST, job: report }');
  load();
  expect(logs).toEqual([expect.stringMatching(/:1:19: .*Quartz/), expect.stringContaining('America/New_York')]);
});

test('warns of an empty file', () => {
  const { load, logs } = project('\n');
  load();
  expect(logs).toEqual([expect.stringContaining('is empty')]);
});

test('fills placeholders in, and warns of an environment with no section', async () => {
  const { kaal, load, logs, payloads } = project(FILE);
  load('prod');
  expect(logs).toEqual([
    expect.stringContaining("no section for the environment 'prod', only for 'production', 'staging'"),
  ]);
  const run = await kaal.schedules.trigger('größe');
  await kaal.tick();
  expect(payloads).toContainEqual({ at: run.fireTime.getTime() / 1000, key: 'größe' });
});

test('reports every error, in any section, and declares nothing', async () => {
  const { load, schedules } = project(`defaults:
  jobs:
    - { key: good, every: 1h, job: report }
    - key: backup
      cron: "0 25 * * *"
      job: reprot
      timezon: UTC
test:
  jobs:
    - { key: b, every: 1h, job: x, time_zone: Mars/Base, payload: "{{nope}}" }
    - { key: b, every: 1h }
`);
  const problems = [
    [5, 13, "hour '25'"],
    [6, 12, "Did you mean 'report'?"],
    [7, 7, "Did you mean 'time_zone'?"],
    [10, 47, 'Mars/Base'],
    [10, 67, 'unknown placeholder'],
    [11, 7, 'Give a job or a command'],
    [11, 14, 'given twice'],
  ].map(([line, column, text]) => ({
    file: 'config/scheduler.yml',
    line,
    column,
    message: expect.stringContaining(`${text}`),
  }));
  expect(load).toThrow(expect.objectContaining({ code: 'INVALID_SCHEDULE_FILE', problems }));
  expect(load).toThrow(/^config\/scheduler.yml:5:13: cron for schedule 'backup'/);
  expect(await schedules()).toEqual([]);
});

test('without needJobs, an unknown job fails the start, by line', async () => {
  const { kaal, load } = project(one('job: late'));
  load('production', false);
  await expect(kaal.start()).rejects.toThrow(/^config\/scheduler.yml:2:31: .*no job 'late'/);
  expect(load).toThrow("no job 'late'");
  kaal.job('late', () => {});
  await kaal.start();
  expect(kaal.running).toBe(true);
});

test('a key that the code has registered is refused by line', () => {
  const { kaal, load } = project(one('job: report'));
  kaal.register({ key: 'a', every: '1h', job: 'report' });
  expect(load).toThrow(/:2:12: .*already registered/);
});

test('a given path must exist, and be a file', () => {
  expect(project('', [], { schedulerConfigPath: 'absent.yml' }).load).toThrow('no such schedule file');
  expect(project('', [], { schedulerConfigPath: 'config' }).load).toThrow('not a file');
});

describe('refuses', () => {
  const bomb = Array.from({ length: 30 }, (_, n) => `x-${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`).join('\n');
  test.each([
    ['an unquoted star', 'jobs:\n  - key: a\n    cron: */5 * * * *\n', /:3:\d+: .*in quotes/],
    ['an unquoted macro', 'jobs:\n  - key: a\n    cron: @daily\n', /:3:11: .*in quotes/],
    ['an unquoted placeholder', one('job: report, payload: {{key}}'), /:2:\d+: .*in quotes/],
    ['a tab', 'jobs:\n  - key: a\n\tevery: 1h\n', /not tabs/],
    ['a no-break space', 'jobs:\n  - key:\u00a0a\n    command: |\n      ls\n', /no-break space/],
    ['a tab before an item', 'a:\n  jobs:\n\t- key: a\n      every: 1h\n', /:3:1: .*not tabs/],
    ['a date that could be two', one('job: report, end_at: 01/02/2030'), /2030-02-01 or 2030-01-02/],
    ['a repeated field', one('job: report, job: report'), /'job' is given twice/],
    ['two spellings of a field', one('job: report, timeZone: UTC, time_zone: UTC'), /the same field/],
    ['a job with a command', one('job: report, command: ls'), /cannot go with a job/],
    ['a placeholder in a command', one('command: "echo {{key}}"'), /gets no placeholders/],
    ['a mistyped jobs', 'production:\n  job:\n    - key: a\n', /:2:3: .*under 'jobs'/],
    ['a Ruby tag', one('job: report, payload: !ruby/object:User {}'), /tag .* is not supported/],
    ['ERB in a value', one('job: report, enabled: "<%= on? %>"'), /^[^\n]*:2:49: ERB[^\n]*$/],
    ['ERB around lines', `<% if x %>\n${one('job: report')}<% end %>\n`, /:1:1: ERB.*\n.*:4:1: ERB/],
    ['a second document', `${one('job: report')}---\njobs: []\n`, /one YAML document/],
    ['Latin-1', Buffer.from(FILE, 'latin1'), /:6:14: .*UTF-8/],
    ['a file over the limit', '#'.repeat(5 * 1024 * 1024 + 1), /limit of 5 MiB/],
    ['aliases that multiply', `x-0: &a0 [1]\n${bomb}`, /^[^\n]*Aliases expand[^\n]*$/],
    ['an alias in itself', 'jobs: &a [*a]', /No anchor 'a'/],
    ['deep nesting', `${'['.repeat(100)}${']'.repeat(100)}`, /nested deeper/],
    ['a million brackets', '['.repeat(1e6), /nested deeper/],
    ['a very wide list', `[${'1,'.repeat(3e5)}]`, /limit of 200,000 entries/],
    ['a step that Solid Queue cannot take', 'a: { class: report, schedule: every 90 minutes }', /:1:31: .*cron step/],
    ['nesting past the stack', '['.repeat(20_000), /^config\/scheduler.yml:1:/],
  ])('%s', (_, content, message) => {
    expect(project(content).load).toThrow(message);
  });
});

test("Solid Queue's top level applies only where the environment has no section", async () => {
  const file =
    'top: { class: report, schedule: every hour }\nproduction:\n  own: { class: report, schedule: every hour }';
  for (const [environment, key] of [
    ['production', 'own'],
    ['test', 'top'],
  ]) {
    const { load, schedules } = project(file);
    load(environment);
    expect(await schedules()).toMatchObject([{ key }]);
  }
});

test('Solid Queue and sidekiq-cron entries fire as they did there, anchored or with fields of their own', async () => {
  const { load, schedules, logs } = project(`a: &a { class: report, cron: every 7 minutes, active_job: true }
b: { <<: *a, cron: 0 9 * * * Asia/Tokyo, status: disabled }
c: { class: report, schedule: every 2 days at 17:00 }
`);
  load();
  expect(await schedules()).toMatchObject([
    { key: 'a', cron: '*/7 * * * *' },
    { key: 'b', cron: '0 9 * * *', timeZone: 'Asia/Tokyo', state: 'disabled' },
    { key: 'c', cron: '0 17 */2 * *' },
  ]);
  expect(logs).toContainEqual(expect.stringContaining("'active_job' for schedule 'a' is ignored"));
});
