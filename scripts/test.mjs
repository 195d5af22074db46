// Runs vitest, with any arguments given, on one shared Redis, PostgreSQL and MariaDB. Needs the build.
// With no arguments, a pass that succeeds is followed by the main suites on Node 24.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { delimiter, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installed, node24Path, startMysql, startPostgres, startRedis } from '../packages/test-servers/dist/index.js';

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

const ON_NODE_24 = [
  'packages/core/',
  'packages/redis/src/conformance.test.ts',
  'packages/sql/src/conformance.test.ts',
  'packages/host/',
  'packages/system-tests/src/adapters/',
  // These build Next.js apps, which takes minutes.
  '--exclude=**/adapters/{next,demos}.test.ts',
  // The adapters' SQLite clients include better-sqlite3, which loads only in the Node that it was compiled for.
  '--testNamePattern=^(?!sqlite .* infer)',
];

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

async function runVitest(node, args, env) {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  vitest = spawn(node, ['node_modules/vitest/vitest.mjs', 'run', ...args], { cwd, env, stdio: 'inherit' });
  const [code] = await once(vitest, 'exit');
  return code ?? 1;
}

const args = process.argv.slice(2);
const env = { ...process.env };
const servers = [];
try {
  for (const program of PROGRAMS) {
    if (interrupted || !program.start || hasUrl(program) || missing.includes(program)) continue;
    const server = await program.start();
    servers.push(server);
    env[variable(program)] = server.url;
  }
  if (!interrupted) process.exitCode = await runVitest(process.execPath, args, env);
  if (!interrupted && process.exitCode === 0 && args.length === 0) {
    console.log('\nThe main suites again, on Node 24 with Hono 5:');
    const node = node24Path();
    const PATH = `${dirname(node)}${delimiter}${env.PATH}`;
    process.exitCode = await runVitest(node, ON_NODE_24, { ...env, PATH, KAAL_TEST_HONO: '5' });
  }
} finally {
  await Promise.all(servers.map((server) => server.stop()));
}

if (interrupted) process.exitCode = 128 + constants.signals[interrupted];
else if (missing.length > 0) reportMissing('These suites did NOT run:');
