import { KaalError } from '@kaal/core';
import { show } from '@kaal/core/internal';
import type { Parameter } from './url-query';

/** From the weakest to the strongest. `encrypt` checks no certificate, and `authority` does not check the host's name. */
const MODES = ['off', 'prefer', 'encrypt', 'authority', 'identity'] as const;

export type TlsMode = (typeof MODES)[number];

/** What a URL asks of TLS. The files are paths. */
export interface Tls {
  readonly mode: TlsMode | undefined;
  readonly files: { readonly ca?: string; readonly cert?: string; readonly key?: string };
  /** The parameters that are not about TLS. */
  readonly rest: readonly Parameter[];
}

type Meanings = Readonly<Record<string, TlsMode | undefined>>;

/** The words of MySQL's client, libpq, Prisma, JDBC and Go. `undefined` asks for nothing. */
const MEANINGS: Readonly<Record<string, Meanings>> = {
  sslmode: {
    disable: 'off',
    disabled: 'off',
    allow: 'prefer',
    prefer: 'prefer',
    preferred: 'prefer',
    require: 'encrypt',
    required: 'encrypt',
    noverify: 'encrypt',
    verifyca: 'authority',
    verifyfull: 'identity',
    verifyidentity: 'identity',
  },
  sslaccept: { strict: 'identity', acceptinvalidcerts: 'encrypt' },
  ssl: { true: 'identity', 1: 'identity', false: 'off', 0: 'off' },
  tls: { true: 'identity', skipverify: 'encrypt', preferred: 'prefer', false: 'off' },
  usessl: { true: 'encrypt', false: 'off' },
  requiressl: { true: 'encrypt', 1: 'encrypt', false: undefined, 0: undefined },
  verifyservercertificate: { true: 'authority', false: undefined },
  sslcompression: { 0: undefined },
  sslsni: { 1: undefined },
};

const FILES: Readonly<Record<string, keyof Tls['files']>> = {
  sslca: 'ca',
  sslrootcert: 'ca',
  sslcert: 'cert',
  sslkey: 'key',
};

const bare = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');

/** The value is left out, as it may be a password. */
export const refusal = (name: string, advice: string): KaalError =>
  new KaalError('INVALID_OPTION', `Kaal cannot honour the TLS parameter ${show(name)} in the database URL. ${advice}`);

export const isAboutTls = ([name]: Parameter): boolean => /ssl|tls|certificate|(key|trust)store/.test(bare(name));

function modeOf([name, value]: Parameter): TlsMode | undefined {
  const meanings = MEANINGS[bare(name)];
  if (!meanings) throw refusal(name, 'Remove it, or pass a pool that you have set up yourself.');
  if (Object.hasOwn(meanings, bare(value))) return meanings[bare(value)];
  throw refusal(name, "Its value is unknown. Use 'sslmode' with disable, require, verify-ca or verify-full.");
}

/** Reads every parameter that is about TLS, or throws. Where several ask for it, the strongest holds. */
export function tlsOf(parameters: readonly Parameter[]): Tls {
  const files: { -readonly [Kind in keyof Tls['files']]: string } = {};
  const asked = new Map<TlsMode, string>();
  for (const parameter of parameters.filter(isAboutTls)) {
    const [name, value] = parameter;
    const file = FILES[bare(name)];
    const mode = file ? (value === 'system' ? 'identity' : undefined) : modeOf(parameter);
    if (file && value !== 'system') files[file] = value;
    if (mode) asked.set(mode, name);
  }
  const rest = parameters.filter((parameter) => !isAboutTls(parameter));
  if (asked.has('off')) {
    // Prisma's `accept_invalid_certs` is about certificates, if there are any.
    const other = [...asked].find(([mode, name]) => mode !== 'off' && (mode !== 'encrypt' || name !== 'sslaccept'));
    if (other) throw refusal(other[1], `It contradicts ${show(asked.get('off'))}.`);
    return { mode: 'off', files: {}, rest };
  }
  // To Prisma, `sslcert` is the authority. A client's own certificate comes with a key.
  const { cert, ...others } = files;
  const given = cert !== undefined && files.key === undefined ? { ca: cert, ...others } : files;
  const lax = asked.get('encrypt') === 'sslaccept';
  if (given.ca !== undefined && !lax) asked.set('authority', 'sslca');
  if (given.key !== undefined) asked.set('encrypt', 'sslkey');
  return { mode: MODES.findLast((mode) => asked.has(mode)), files: given, rest };
}
