import { setTimeout as sleep } from 'node:timers/promises';
import {
  installed,
  type Server,
  startMysql,
  startPostgres,
  startPostgresStandby,
  startProxy,
  until,
} from '@kaal/test-servers';
import { type TestContext, test } from 'vitest';
import { execute } from '../stored-data/dumps.fixture';
import { SLOW } from './fixtures/backends';
import { judgeBulk } from './fixtures/bulk-check';
import { backendAt, Cluster } from './fixtures/cluster';

const BULK = 30;

/** The nodes reach the primary by a name that can be moved. The test reads from the server that will take over. */
async function behindName(context: TestContext, primary: Server, next: Server) {
  const name = await startProxy(primary.url);
  context.onTestFinished(name.close);
  const cluster = await Cluster.start(context, { url: name.url, direct: backendAt(next.url), bulk: BULK });
  return { name, cluster };
}

async function expectWhole({ expect }: TestContext, cluster: Cluster): Promise<void> {
  await cluster.firing();
  expect(await cluster.violations()).toEqual([]);
  const { counts, violations } = await judgeBulk(cluster, BULK);
  expect(violations).toEqual([]);
  expect(counts.succeeded).toBeGreaterThan(0);
}

test('postgres dies, and its synchronous standby is promoted', SLOW, async (context) => {
  context.skip(!installed('postgres'), 'postgres is not installed');
  const primary = await startPostgres();
  context.onTestFinished(primary.stop);
  const standby = await startPostgresStandby(primary);
  context.onTestFinished(standby.stop);
  const onPrimary = (text: string) => execute('postgres', primary.url, text);
  await onPrimary(`alter system set synchronous_standby_names = '*'`);
  await onPrimary('select pg_reload_conf()');
  await until(async () => (await onPrimary(`select from pg_stat_replication where sync_state = 'sync'`)).length > 0);
  const { name, cluster } = await behindName(context, primary, standby);

  await primary.kill();
  name.retarget(standby.port);
  // Two occurrences of each schedule fall due while the name leads to a server that only reads.
  await sleep(2_000);
  await execute('postgres', standby.url, 'select pg_promote()');
  await expectWhole(context, cluster);
});

test('mysql turns read-only with its connections open, and its replica takes over', SLOW, async (context) => {
  context.skip(!installed('mysql8'), 'MySQL is not installed');
  const start = async (id: number) => {
    const server = await startMysql({ args: [`--server-id=${id}`] });
    context.onTestFinished(server.stop);
    return { server, run: (text: string) => execute('mysql', server.url, text) };
  };
  const [primary, replica] = [await start(1), await start(2)];
  const position = async () => (await primary.run('show binary log status'))[0] ?? {};
  const [from, { hostname, port, username, password }] = [await position(), new URL(primary.server.url)];
  await replica.run(`change replication source to source_host = '${hostname}', source_port = ${port},
    source_user = '${username}', source_password = '${password}', get_source_public_key = 1,
    source_log_file = '${from.File}', source_log_pos = ${from.Position}; start replica`);
  const { name, cluster } = await behindName(context, primary.server, replica.server);

  await primary.run('set global super_read_only = on');
  // Two occurrences of each schedule fall due while no server takes writes.
  await sleep(2_000);
  const last = await position();
  await replica.run(`select source_pos_wait('${last.File}', ${last.Position}); stop replica`);
  name.retarget(replica.server.port);
  await expectWhole(context, cluster);
});
