import {
  installed,
  type Server,
  startMysql,
  startPostgres,
  startPostgresStandby,
  startProxy,
  until,
} from '@kaal/test-servers';
import { createConnection, type RowDataPacket } from 'mysql2/promise';
import pg from 'pg';
import { type TestContext, test } from 'vitest';
import { SLOW } from './fixtures/backends';
import { backendAt, Cluster } from './fixtures/cluster';
import { only } from './fixtures/history';

async function owned(context: TestContext, starting: Promise<Server>): Promise<Server> {
  const server = await starting;
  context.onTestFinished(server.stop);
  return server;
}

/** Nodes that reach the primary through a name which can be moved, with a backlog of jobs under way. */
async function underLoad(context: TestContext, primary: Server, successor: Server) {
  const name = await startProxy(primary.url);
  context.onTestFinished(name.close);
  const cluster = await Cluster.start(context, { url: name.url, direct: backendAt(successor.url) });
  await Promise.all(cluster.nodes.map((node) => node.send('enqueue', { job: 'plain', size: 100 })));
  const refused = (words: RegExp) =>
    Promise.all(cluster.nodes.map((node) => node.until(() => node.said(words), 'to be refused')));
  return { name, cluster, refused };
}

async function expectRecovery({ expect }: TestContext, cluster: Cluster): Promise<void> {
  const accepted = only(cluster.entries, 'accepted').length;
  await cluster.firing();
  expect(await cluster.violations()).toEqual([]);
  expect(only(cluster.entries, 'accepted').length).toBeGreaterThan(Math.max(accepted, 300));
}

async function onPostgres({ url }: Server, text: string): Promise<unknown[]> {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

async function onMysql({ url }: Server, text: string): Promise<RowDataPacket[]> {
  const connection = await createConnection(url);
  return (await connection.query<RowDataPacket[]>(text).finally(() => connection.end()))[0];
}

test.concurrent('postgres is killed, and its synchronous standby is promoted', SLOW, async (context) => {
  context.skip(!installed('postgres'), 'PostgreSQL is not installed');
  const primary = await owned(context, startPostgres());
  const standby = await owned(context, startPostgresStandby(primary));
  await onPostgres(primary, "alter system set synchronous_standby_names = '*'");
  await onPostgres(primary, 'select pg_reload_conf()');
  await until(
    async () => (await onPostgres(primary, "select from pg_stat_replication where sync_state = 'sync'")).length,
  );
  const { name, cluster, refused } = await underLoad(context, primary, standby);

  await primary.kill();
  name.retarget(standby.port);
  await refused(/read-only transaction/);
  await onPostgres(standby, 'select pg_promote()');
  await expectRecovery(context, cluster);
});

test.concurrent(
  'mysql turns read-only with its connections open, and its replica takes over',
  SLOW,
  async (context) => {
    context.skip(!installed('mysql8'), 'MySQL is not installed');
    const start = (id: number) => owned(context, startMysql({ args: [`--server-id=${id}`] }));
    const primary = await start(1);
    const replica = await start(2);
    const position = async () => {
      const [status] = await onMysql(primary, 'show binary log status');
      return { file: String(status?.File), at: Number(status?.Position) };
    };
    const { hostname, username, password } = new URL(primary.url);
    const first = await position();
    await onMysql(
      replica,
      `change replication source to source_host = '${hostname}', source_port = ${primary.port}, source_user = '${username}',
      source_password = '${password}', get_source_public_key = 1, source_log_file = '${first.file}', source_log_pos = ${first.at}`,
    );
    await onMysql(replica, 'start replica');
    const { name, cluster, refused } = await underLoad(context, primary, replica);

    await onMysql(primary, 'set global super_read_only = on');
    await refused(/read-only/);
    const last = await position();
    await onMysql(replica, `select source_pos_wait('${last.file}', ${last.at})`);
    name.retarget(replica.port);
    await expectRecovery(context, cluster);
  },
);
