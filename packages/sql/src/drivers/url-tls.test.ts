import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installed, type Server, startMysql, startPostgres } from '@kaal/test-servers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { admin } from '../fixtures/clients';
import { describeOn } from '../fixtures/samples';
import { sqlBackend } from '../index';
import { plain } from './driver';
import { urlSource } from './url';

const folder = mkdtempSync(join(tmpdir(), 'kaal-tls-'));
const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];

beforeAll(() => {
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=db.test -addext subjectAltName=DNS:db.test';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  chmodSync(folder, 0o755);
});
afterAll(() => rmSync(folder, { recursive: true }));

const withQuery = (url: string, query: string): string => `${url.split('?')[0]}?${query}`;

/** Whether the server says that a connection made from the URL is encrypted. */
async function isEncrypted(url: string, query: string): Promise<boolean> {
  const driver = await urlSource(withQuery(url, query), undefined).connect(20_000);
  const question = url.startsWith('mysql')
    ? "show session status like 'Ssl_cipher'"
    : 'select pid, cipher from pg_stat_ssl where pid = pg_backend_pid()';
  const rows = await driver.execute(plain(question)).finally(() => driver.close());
  return Boolean(rows[0]?.[1]);
}

test.for([
  ['mysql', 'ssl-mode=MAYBE', /'ssl-mode'.*unknown/],
  ['mysql', 'sslidentity=a.p12&sslpassword=hunter2', /'sslidentity'/],
  ['mysql', 'useSSL=false&requireSSL=true', /'requireSSL'.*contradicts 'useSSL'/],
  ['mysql', 'ssl={}&sslaccept=strict', /one or the other/],
  ['postgres', 'sslmode=require&sslpassword=hunter2', /'sslpassword'/],
  ['postgres', 'sslmode=disable&sslaccept=strict', /contradicts/],
  ['postgres', 'channel_binding=always', /'channel_binding'/],
] as const)('%s: ?%s is refused', ([scheme, query, message]) => {
  const make = () => sqlBackend(`${scheme}://localhost/shop?${query}`);
  expect(make).toThrow(message);
  expect(make).not.toThrow('hunter2');
});

describe.runIf(installed('mysql8'))('MySQL with a certificate for another name', () => {
  let server: Server;
  beforeAll(async () => {
    server = await startMysql({ args: [`--ssl-cert=${cert}`, `--ssl-key=${key}`] });
  });
  afterAll(() => server.stop());

  // It comes first, as the server remembers a password once it has checked it.
  test('a password that needs TLS is told so, with the remedy', async () => {
    await expect(isEncrypted(server.url, '')).rejects.toThrow(/caching_sha2_password.*ssl-mode=REQUIRED/);
  });

  test.for([
    'ssl-mode=REQUIRED',
    'sslMode=preferred',
    'sslaccept=accept_invalid_certs&connection_limit=5',
    'useSSL=true&verifyServerCertificate=false',
    'tls=skip-verify',
    'ssl={"rejectUnauthorized":false}',
    'ssl-mode=VERIFY_CA&ssl-ca=CERT',
    'sslcert=CERT',
  ])('?%s encrypts', async (query) => {
    expect(await isEncrypted(server.url, query.replace('CERT', cert))).toBe(true);
  });

  test.for([
    ['sslaccept=strict', /CA file/],
    ['ssl=true', /CA file/],
    ['ssl-mode=VERIFY_CA', /CA file/],
    ['ssl-mode=VERIFY_IDENTITY&ssl-ca=CERT', /altnames/],
    ['ssl-ca=CERT.absent', /cannot be read.*cert.pem.absent/],
  ] as const)('?%s does not connect', async ([query, message]) => {
    await expect(isEncrypted(server.url, query.replace('CERT', cert))).rejects.toThrow(message);
  });

  test('a plain URL connects in plain text, and is told when the server takes only TLS', async () => {
    expect(await isEncrypted(server.url, 'ssl-mode=DISABLED&allowPublicKeyRetrieval=true')).toBe(false);
    await admin('mysql', server.url)('set global require_secure_transport = on');
    await expect(isEncrypted(server.url, '')).rejects.toThrow('takes only TLS');
  });
});

describe.runIf(installed('postgres'))('PostgreSQL that takes only TLS', () => {
  let server: Server;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server.stop());

  test('honours what the drivers would pass over', async () => {
    const run = admin('postgres', withQuery(server.url, ''));
    await expect(isEncrypted(server.url, 'channel_binding=require')).rejects.toThrow('SCRAM-SHA-256-PLUS');
    // The server writes the files itself, as it reads no key that another user owns.
    const write = (name: string, text: string) =>
      run(`copy (select string_to_table('${text}', E'\\n')) to program 'umask 077; cat > ${name}'`);
    await write('server.crt', readFileSync(cert, 'utf8'));
    await write('server.key', readFileSync(key, 'utf8'));
    await write('pg_hba.conf', 'hostssl all all all scram-sha-256');
    await run('alter system set ssl = on');
    await run('select pg_reload_conf()');

    await expect.poll(() => isEncrypted(server.url, '').catch(String), { timeout: 20_000 }).toMatch('takes only TLS');
    for (const query of [
      'sslaccept=accept_invalid_certs',
      'sslmode=require&sslaccept=accept_invalid_certs&pgbouncer=true',
      'sslmode=no-verify&channel_binding=require',
    ]) {
      expect(await isEncrypted(server.url, query), query).toBe(true);
    }
    await expect(isEncrypted(server.url, 'sslaccept=strict')).rejects.toThrow('CA file');
    await expect(isEncrypted(server.url, `sslaccept=strict&sslcert=${cert}`)).rejects.toThrow('altnames');
  });
});

describeOn('postgres', (url) => {
  test.for(['sslaccept=strict', 'ssl-mode=REQUIRED'])('?%s never falls back to plain text', async (query) => {
    await expect(isEncrypted(url(), query)).rejects.toThrow(/SSL|TLS/);
  });
});
