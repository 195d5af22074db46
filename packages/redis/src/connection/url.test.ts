import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, connect as connectTcp } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { freePort, installed, startRedisCluster, startRedisSentinel } from '@kaal/test-servers';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from '../index';
import { open, ownRedis } from '../store.fixture';

const prepare = (url: string, namespace = 'test') => open(redisBackend(url), { namespace }).prepare(false);

test.each([
  ['redis://db?sslmode=require', "'sslmode' is not known"],
  ['rediss://db?rejectUnauthorized=false', "'rejectUnauthorized' is not known"],
  ['redis://db?ssl=maybe', "'ssl' must be true or false"],
  ['rediss://db?ssl_cert_reqs=some', "'ssl_cert_reqs' must be required or none"],
  ['rediss://db?tls=false', 'both asks for TLS and turns it off'],
  ['redis+sentinel://db/main', 'For Sentinel or a Cluster, pass an ioredis client'],
])('%s is refused', (url, message) => expect(() => redisBackend(url)).toThrow(message));

describe.skipIf(!installed('redis'))('a URL', () => {
  let [cert, key] = ['', ''];
  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'kaal-tls-'));
    [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
    execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'ignore' });
    return () => rmSync(folder, { recursive: true });
  });

  async function tlsRedis(clientCertificates: 'yes' | 'no') {
    const port = await freePort();
    const files = ['--tls-cert-file', cert, '--tls-key-file', key, '--tls-ca-cert-file', cert];
    await ownRedis({ args: ['--tls-port', String(port), ...files, '--tls-auth-clients', clientCertificates] });
    return `localhost:${port}`;
  }

  test('has each of its TLS parameters honoured', async () => {
    const address = await tlsRedis('no');
    await prepare(`rediss://${address}?ssl_ca_certs=${cert}`);
    await prepare(`redis://${address}?ssl=true&ssl_cert_reqs=CERT_NONE`);
    await expect(prepare(`redis://${address}?tls=1`)).rejects.toThrow(/self.signed.*ssl_ca_certs/);
    await expect(prepare(`rediss://${address}?ssl_ca_certs=${cert}.gone`)).rejects.toThrow(/'ssl_ca_certs'.*ENOENT/);

    const mutual = `rediss://${await tlsRedis('yes')}?ssl_ca_certs=${cert}`;
    await expect(prepare(mutual)).rejects.toThrow(/ssl_certfile/);
    await prepare(`${mutual}&ssl_certfile=${cert}&ssl_keyfile=${key}`);
  });

  test('that asks for TLS sends nothing in plain text', async () => {
    const { url, admin } = await ownRedis();
    await expect(prepare(`${url}?ssl=true&connectTimeout=500`)).rejects.toThrow('start the URL with redis://');
    expect(await admin.keys('*')).toEqual([]);
  });

  test('sends the name of the host, by which a front end routes', async () => {
    const { server } = await ownRedis();
    const names: unknown[] = [];
    const front = createServer({ cert: readFileSync(cert), key: readFileSync(key) }, (socket) => {
      names.push(socket.servername);
      const upstream = connectTcp(server.port, '127.0.0.1');
      for (const each of [socket, upstream]) each.on('error', () => undefined);
      socket.pipe(upstream).pipe(socket);
    });
    await once(front.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void front.close());
    const { port } = front.address() as AddressInfo;
    await prepare(`rediss://localhost:${port}?ssl_ca_certs=${cert}`);
    await prepare(`rediss://127.0.0.1:${port}?ssl_cert_reqs=none`);
    expect(names).toEqual(['localhost', false]);
  });

  test('in plain text to a TLS server names the remedy', async () => {
    await expect(prepare(`redis://${await tlsRedis('no')}`)).rejects.toThrow('start the URL with rediss://');
  });

  test('of a Cluster node or of a sentinel names the client to pass', async () => {
    const [cluster, watched] = await Promise.all([startRedisCluster(), startRedisSentinel()]);
    onTestFinished(async () => void (await Promise.all([cluster.stop(), watched.stop()])));
    await expect(prepare(cluster.url, 'a')).rejects.toThrow(/node of a Redis Cluster.*new Cluster/);
    await expect(prepare(`redis://127.0.0.1:${watched.sentinels[0]?.port}`)).rejects.toThrow(/Sentinel.*sentinels:/);
  });
});
