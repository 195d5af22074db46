// Runs vitest, with any arguments given, on one shared Redis, PostgreSQL and MySQL. Needs the build.
// With no arguments, a pass that succeeds is followed by the main suites on Node 24, and by the backends' suites on
// Valkey, PostgreSQL 18 and MariaDB. With --second-servers, only those three are used.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { delimiter, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  installed,
  node24Path,
  startMariaDb,
  startMysql,
  startPostgres,
  startPostgres18,
  startRedis,
  startValkey,
} from '../packages/test-servers/dist/index.js';

/** `backend` marks the server that most suites share, and `second` another make or version of it. */
const PROGRAMS = [
  { name: 'redis', title: 'Redis', apt: 'redis-server', brew: 'redis', backend: 'redis', start: startRedis },
  {
    name: 'postgres',
    title: 'PostgreSQL',
    apt: 'postgresql',
    brew: 'postgresql@17',
    backend: 'postgres',
    start: startPostgres,
  },
  { name: 'mysql8', title: 'MySQL', conda: true, backend: 'mysql', start: startMysql },
  { name: 'valkey', title: 'Valkey', conda: true, second: 'redis', start: startValkey },
  { name: 'postgres18', title: 'PostgreSQL 18', conda: true, second: 'postgres', start: startPostgres18 },
  { name: 'mariadb', title: 'MariaDB', apt: 'mariadb-server', brew: 'mariadb', second: 'mysql', start: startMariaDb },
  { name: 'pgbouncer', title: 'PgBouncer', apt: 'pgbouncer', brew: 'pgbouncer' },
  { name: 'rabbitmq', title: 'RabbitMQ', apt: 'rabbitmq-server', brew: 'rabbitmq' },
  { name: 'chromium', title: 'Chromium', apt: 'chromium', brew: 'google-chrome' },
];

const SUITES = {
  redis: 'every suite on Redis, Cluster and Sentinel',
  postgres: 'every suite on PostgreSQL, with those of @kaal/pg-locks and PgBouncer',
  mysql8: 'every suite on MySQL (MariaDB stands in where it is installed)',
  valkey: 'the conformance suite on Valkey',
  postgres18: 'the conformance suite on PostgreSQL 18',
  mariadb: 'the conformance suite on MariaDB',
  pgbouncer: 'the suites on PostgreSQL behind PgBouncer',
  rabbitmq: 'the suites of @kaal/amqp on a real broker',
  chromium: "the dashboard's browser suites",
};

/** The first pass has tried each way to reach a server, and once is enough. */
const OTHER_CLIENTS = 'PGlite |ioredis with a keyPrefix |node-redis(,| 4) |a three-master Cluster ';

const ON_SECOND_SERVERS = [
  'packages/redis/src/conformance.test.ts',
  'packages/sql/src/conformance.test.ts',
  'packages/sql/src/store/',
  'packages/sql/src/mysql/',
  'packages/sql/src/drivers/pooled.test.ts',
  // These would run on the same software as in the first pass.
  `--testNamePattern=^(?!sqlite |${OTHER_CLIENTS})`,
];

const ON_NODE_24 = [
  'packages/core/',
  'packages/redis/src/conformance.test.ts',
  'packages/sql/src/conformance.test.ts',
  'packages/host/',
  'packages/system-tests/src/adapters/',
  // These build Next.js apps, which takes minutes.
  '--exclude=**/adapters/{next,demos}.test.ts',
  // The adapters' SQLite clients include better-sqlite3, which loads only in the Node that it was compiled for.
  `--testNamePattern=^(?!sqlite .* infer|${OTHER_CLIENTS})`,
];

const variable = ({ backend, second }) => `KAAL_TEST_${(backend ?? second).toUpperCase()}_URL`;
const hasUrl = (program) => Boolean(program.backend && process.env[variable(program)]);
const missing = PROGRAMS.filter(({ name }) => !installed(name));

function reportMissing(heading) {
  const lines = missing.map((program) => {
    const suites = hasUrl(program)
      ? `the suites that start their own (the rest use ${variable(program)})`
      : SUITES[program.name];
    return `  ${program.title} is not installed: ${suites}`;
  });
  const [manager, key] = process.platform === 'darwin' ? ['brew', 'brew'] : ['sudo apt-get', 'apt'];
  const packages = missing.flatMap((program) => program[key] ?? []);
  const commands = [
    ...(packages.length > 0 ? [`  ${manager} install ${packages.join(' ')}`] : []),
    ...(missing.some(({ conda }) => conda) ? ['  .ci/conda-servers   # needs micromamba'] : []),
  ];
  console.error(['', heading, ...lines, '', 'To install what is missing:', ...commands, ''].join('\n'));
}

// 'system' excuses the servers that come from conda-forge.
const required = process.env.KAAL_TEST_REQUIRE_SERVERS;
if (missing.some(({ conda }) => required === '1' || (required === 'system' && !conda))) {
  reportMissing(`No test ran, because KAAL_TEST_REQUIRE_SERVERS=${required} and these suites cannot run:`);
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

/** Starts these servers side by side, and runs `work` with their URLs in the environment. */
async function withServers(programs, work) {
  const starting = programs.map(({ start }) => start());
  try {
    const servers = await Promise.all(starting);
    const urls = programs.map((program, at) => [variable(program), servers[at].url]);
    return await work({ ...process.env, ...Object.fromEntries(urls) });
  } finally {
    await Promise.allSettled(starting.map(async (server) => (await server).stop()));
  }
}

const onlySecond = process.argv.includes('--second-servers');
const args = process.argv.slice(2).filter((arg) => arg !== '--second-servers');
const main = PROGRAMS.filter((program) => program.backend && !hasUrl(program) && installed(program.backend));
const seconds = PROGRAMS.filter((program) => program.second && !missing.includes(program));
const goesOn = () => !interrupted && !process.exitCode;

if (!onlySecond) {
  await withServers(main, async (env) => {
    if (goesOn()) process.exitCode = await runVitest(process.execPath, args, env);
    if (!goesOn() || args.length > 0) return;
    console.log('\nThe main suites again, on Node 24 with Hono 5:');
    const node = node24Path();
    const PATH = `${dirname(node)}${delimiter}${env.PATH}`;
    process.exitCode = await runVitest(node, ON_NODE_24, { ...env, PATH, KAAL_TEST_HONO: '5' });
  });
}
if (goesOn() && seconds.length > 0 && (onlySecond || args.length === 0)) {
  console.log(`\nOn ${seconds.map(({ title }) => title).join(', ')}:`);
  await withServers(seconds, async (env) => {
    if (goesOn()) process.exitCode = await runVitest(process.execPath, args.length > 0 ? args : ON_SECOND_SERVERS, env);
  });
}

if (interrupted) process.exitCode = 128 + constants.signals[interrupted];
else if (missing.length > 0) reportMissing('These suites did NOT run:');
