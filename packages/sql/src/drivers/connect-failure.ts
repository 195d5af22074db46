import { field } from './driver';

const NO_TLS = "The server takes only TLS connections. Add ?sslmode=verify-full to the URL, or set the pool's 'ssl'.";

/** By the driver's code and message. */
const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [
    /^PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED /,
    "MySQL checks this user's password (caching_sha2_password) only over TLS or with the server's key. Add " +
      '?ssl-mode=REQUIRED to the URL or, on a network that you trust, ?allowPublicKeyRetrieval=true.',
  ],
  [/^ER_SECURE_TRANSPORT_REQUIRED |insecure transport are prohibited/, NO_TLS],
  [/^28000 .*(no encryption|SSL off)/, NO_TLS],
  [
    /self.signed certificate|unable to (verify the first|get local issuer) certificate/,
    "The server's TLS certificate is not from an authority that Node trusts. Name the host's CA file in the URL with ?sslrootcert=<path>.",
  ],
];

/** A host with several addresses fails with an AggregateError, whose own message is empty. */
function realCause(error: unknown): unknown {
  const errors = field(error, 'errors');
  return Array.isArray(errors) && !field(error, 'message') ? (errors[0] ?? error) : error;
}

/** The cause of a failure to connect, with the remedy where one is known. */
export function connectFailure(thrown: unknown): unknown {
  const error = realCause(thrown);
  const [code, message] = [field(error, 'code'), field(error, 'message')];
  const remedy = REMEDIES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1];
  return remedy ? Object.assign(new Error(`${remedy} The driver said: ${message}`), { code }) : error;
}
