// Runs vitest, with any arguments given, on one shared Redis, PostgreSQL and MariaDB. Needs the build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import { installed, startMysql, startPostgres, startRedis } from '../packages/test-servers/dist/index.js';

const PROGRAMS = [
  { name: 'redis', title: 'Redis', apt: 'redis-server', brew: 'redis', start: startRedis },
  { name: 'postgres', title: 'PostgreSQL', apt: 'postgresql', brew: 'postgresql@17', start: startPostgres },
  { name: 'mysql', title: 'MariaDB', apt: 'mariadb-server', brew: 'mariadb', start: startMysql },
  { name: 'pgbouncer', title: 'PgBouncer', apt: 'pgbouncer', brew: 'pgbouncer' },
  { name: 'rabbitmq', title: 'RabbitMQ', apt: 'rabbitmq-server', brew: 'rabbitmq' },
  { name: 'chromium', title: 'Chromium', apt: 'chromium', brew: 'google-chrome' },
];

const SUITES = {
  redis: 'every suite on Redis, Cluster and Sentinel',
  postgres: 'every suite on PostgreSQL, with those of @kaal/pg-locks and PgBouncer',
  mysql: 'every suite on MySQL and MariaDB',
  pgbouncer: 'the suites on PostgreSQL behind PgBouncer',
  rabbitmq: 'the suites of @kaal/amqp on a real broker',
  chromium: "the dashboard's browser suites",
};

const variable = ({ name }) => `KAAL_TEST_${name.toUpperCase()}_URL`;
const hasUrl = (program) => Boolean(program.start && process.env[variable(program)]);
const missing = PROGRAMS.filter(({ name }) => !installed(name));

function reportMissing(heading) {
  const lines = missing.map((program) => {
    const suites = hasUrl(program)
      ? `the suites that start their own (the rest use ${variable(program)})`
      : SUITES[program.name];
    return `  ${program.title} is not installed: ${suites}`;
  });
  const install =
    process.platform === 'darwin'
      ? `brew install ${missing.map(({ brew }) => brew).join(' ')}`
      : `sudo apt-get install ${missing.map(({ apt }) => apt).join(' ')}`;
  console.error(['', heading, ...lines, '', `To install what is missing: ${install}`, ''].join('\n'));
}

if (missing.length > 0 && process.env.KAAL_TEST_REQUIRE_SERVERS === '1') {
  reportMissing('No test ran, because KAAL_TEST_REQUIRE_SERVERS=1 and these suites cannot run:');
  process.exit(1);
}

let vitest;
let interrupted;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    // The servers end with this process, so a second signal need not wait for anything.
    if (interrupted) {
      vitest?.kill('SIGKILL');
      process.exit(128 + constants.signals[signal]);
    }
    interrupted = signal;
    vitest?.kill(signal);
  });
}

const env = { ...process.env };
const servers = [];
try {
  for (const program of PROGRAMS) {
    if (interrupted || !program.start || hasUrl(program) || missing.includes(program)) continue;
    const server = await program.start();
    servers.push(server);
    env[variable(program)] = server.url;
  }
  if (!interrupted) {
    const cwd = fileURLToPath(new URL('..', import.meta.url));
    const args = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
    vitest = spawn(process.execPath, args, { cwd, env, stdio: 'inherit' });
    const [code] = await once(vitest, 'exit');
    process.exitCode = code ?? 1;
  }
} finally {
  await Promise.all(servers.map((server) => server.stop()));
}

if (interrupted) process.exitCode = 128 + constants.signals[interrupted];
else if (missing.length > 0) reportMissing('These suites did NOT run:');
