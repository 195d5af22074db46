import { randomUUID } from 'node:crypto';
import { until } from '@kaal/test-servers';
import pg from 'pg';

export async function connect(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  const pid: number = (await client.query('select pg_backend_pid() as pid')).rows[0].pid;
  return { client, pid };
}

/** An update that has waited over 200 ms for a row, which an idle transaction holds. */
export async function blockQuery(url: string, comment = '') {
  const table = `t_${randomUUID().slice(0, 8)}`;
  const [holder, waiter, observer] = await Promise.all([connect(url), connect(url), connect(url)]);
  await holder.client.query(`create table ${table} (id int primary key, n int); insert into ${table} values (1, 0)`);
  const holding = `update ${table} set n = 1`;
  const waiting = `update ${table} set n = 2 /* ${comment} */`;
  await holder.client.query(`begin; select * from ${table}`);
  await holder.client.query(holding);
  const done = waiter.client.query(waiting);
  const waited = `select from pg_locks where pid = ${waiter.pid} and waitstart < now() - interval '200 ms'`;
  await until(async () => (await observer.client.query(waited)).rowCount);
  async function release() {
    await holder.client.query('rollback');
    await done;
    await Promise.all([holder, waiter, observer].map(({ client }) => client.end()));
  }
  return { table, holding, waiting, holder: holder.pid, waiter: waiter.pid, release };
}
