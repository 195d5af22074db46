import type { ConnectionOptions } from 'node:tls';
import { KaalError } from '@kaal/core';

export interface RedisUrl {
  /** Without its TLS parameters, and with `rediss:` if it asks for TLS in any way. */
  readonly url: URL;
  /** Reads the files anew for each connection, as certificates are rotated. */
  readonly tls: (() => ConnectionOptions) | undefined;
  /** Taken out of the URL too: ioredis would read them as text, and crash the process on one. */
  readonly timeouts: Readonly<Record<string, number>>;
}

const SWITCHES = ['ssl', 'tls'];
/** Named as in the URLs of redis-py, which hosts hand out. */
const FILES = { ssl_ca_certs: 'ca', ssl_certfile: 'cert', ssl_keyfile: 'key' } as const;
const TLS_PARAMETERS = [...SWITCHES, 'ssl_cert_reqs', ...Object.keys(FILES)];
const ABOUT_TLS = /ssl|tls|cert|verif|secure|unauthorized|servername|^(ca|sni)$/i;

export function invalid(message: string): KaalError {
  return new KaalError('INVALID_OPTION', `redisBackend(): ${message}`);
}

/** The text is never quoted: in a malformed URL there is no telling which part is the password. */
function parse(text: string): URL {
  if (/^\s*(rediss?[+-](sentinel|cluster)|sentinel):/i.test(text)) {
    throw invalid('a URL means a single server. For Sentinel or a Cluster, pass an ioredis client.');
  }
  if (!/^\s*rediss?:\/\//i.test(text)) throw invalid('a URL must start with redis:// or rediss://.');
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !/^(\/\d*)?$/.test(url.pathname) || url.hash || hasBadPassword(url)) {
    throw invalid(
      'the URL is not of the form redis://user:password@host:port/database. ' +
        'In a password, percent-encode characters such as / ? # and %.',
    );
  }
  return url;
}

/** An unescaped `?` moves the rest of a password into the query, and an unescaped `%` cannot be decoded. */
function hasBadPassword({ search, password }: URL): boolean {
  return search.includes('@') || /%(?![\da-f]{2})/i.test(password);
}

function choice(name: string, value: string, yes: RegExp, no: RegExp, expected: string): boolean {
  if (yes.test(value) || no.test(value)) return yes.test(value);
  throw invalid(`the URL's parameter '${name}' must be ${expected}.`);
}

function readFile(name: string, path: string): Buffer {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(path);
  } catch (error) {
    throw invalid(`the file that the URL's parameter '${name}' names cannot be read (${Object(error).code}).`);
  }
}

function takeTimeouts({ searchParams }: URL): Record<string, number> {
  const timeouts: Record<string, number> = {};
  for (const name of ['connectTimeout', 'commandTimeout', 'socketTimeout']) {
    const value = searchParams.get(name);
    if (value === null) continue;
    if (!/^\d{1,9}$/.test(value)) throw invalid(`the URL's parameter '${name}' must be a number of milliseconds.`);
    timeouts[name] = Number(value);
    searchParams.delete(name);
  }
  return timeouts;
}

/** Each parameter about TLS is honoured or refused. ioredis would ignore most, and connect in plain text. */
export function readUrl(text: string): RedisUrl {
  const url = parse(text);
  const timeouts = takeTimeouts(url);
  const given = new Map([...url.searchParams].filter(([name]) => ABOUT_TLS.test(name)));
  const wishes = new Set(url.protocol === 'rediss:' ? [true] : []);
  for (const [name, value] of given) {
    if (!TLS_PARAMETERS.includes(name)) {
      throw invalid(`the URL's parameter '${name}' is not known. Those for TLS are ${TLS_PARAMETERS.join(', ')}.`);
    }
    wishes.add(!SWITCHES.includes(name) || choice(name, value, /^(true|1)$/i, /^(false|0)$/i, 'true or false'));
    url.searchParams.delete(name);
  }
  if (wishes.size > 1) throw invalid('the URL both asks for TLS and turns it off.');
  if (!wishes.has(true)) return { url, tls: undefined, timeouts };

  url.protocol = 'rediss:';
  const check = given.get('ssl_cert_reqs') ?? 'required';
  const verifies = choice(
    'ssl_cert_reqs',
    check,
    /^(cert_)?(required|optional)$/i,
    /^(cert_)?none$/i,
    'required or none',
  );
  const tls = (): ConnectionOptions => {
    // Hosts route by this name. It may not be an address.
    const options: ConnectionOptions = /^(\[.*]|[\d.]+)$/.test(url.hostname) ? {} : { servername: url.hostname };
    if (given.has('ssl_cert_reqs')) options.rejectUnauthorized = verifies;
    for (const [name, option] of Object.entries(FILES)) {
      const path = given.get(name);
      if (path !== undefined) options[option] = readFile(name, path);
    }
    return options;
  };
  return { url, tls, timeouts };
}
