import { KaalError } from '@kaal/core';
import { didYouMean, isRecord, show } from '@kaal/core/internal';

type Verdict = boolean | { actor: string };

/**
 * Where the routes are and who may use them. Give `token`, `authorize` or both: a request needs to pass only one.
 *
 * @example
 * kaal(app, { redis, routes: { token: process.env.KAAL_TOKEN } });
 */
export interface RoutesOptions {
  /** Default `'/kaal'`. */
  path?: string | undefined;
  /** Programs send it as `Authorization: Bearer`; people type it into the sign-in page. */
  token?: string | undefined;
  /** Your own check. Only `true` lets the request in, or `{ actor }`, which also names the person in the audit log. */
  authorize?: ((request: Request) => Verdict | Promise<Verdict>) | undefined;
  /** Lets runtime schedules be created, edited and removed. Default `false`. */
  edit?: boolean | undefined;
  /** Refuses every change, `tick` included. Default `false`. */
  readOnly?: boolean | undefined;
}

export interface RouteSettings {
  /** As it stands in a URL, with no trailing slash. */
  readonly path: string;
  readonly token: string | undefined;
  readonly authorize: RoutesOptions['authorize'];
  readonly readOnly: boolean;
  readonly edit: boolean;
}

const NAMES = ['path', 'token', 'authorize', 'readOnly', 'edit'];
/** Kaal does not limit guesses, so a shorter token can be found by trying. */
const SHORTEST_TOKEN = 16;
/** What a variable that was never set, or never expanded, turns into. */
const PLACEHOLDER =
  /^(bearer\s*)?(|undefined|null|nil|none|nan|true|false|""|''|\[object \w+\]|\$\{.*\}|\{\{.*\}\}|<.*>|\$[a-z]+_[a-z_]+)$/i;
const ADVICE = "Check that its variable is set; 'openssl rand -hex 32' makes a good one.";

const invalid = (message: string): KaalError => new KaalError('INVALID_OPTION', message);

/** The value is a secret, so no message shows it. */
function readToken(given: unknown): string | undefined {
  if (given === undefined) return undefined;
  const token = typeof given === 'string' ? given.trim() : '';
  if (PLACEHOLDER.test(token)) throw invalid(`routes.token is empty, a placeholder or not a string. ${ADVICE}`);
  if (/[^ -~]/.test(token)) throw invalid('routes.token must be printable ASCII, so that it fits in a header.');
  return token;
}

export function readRoutesOptions(given: unknown): RouteSettings {
  if (!isRecord(given)) throw invalid('routes: expected an object with a token or an authorize function.');
  for (const name of Object.keys(given)) {
    if (!NAMES.includes(name)) throw invalid(`Unknown option ${show(name)} for routes.${didYouMean(name, NAMES)}`);
  }
  const { path = '/kaal', authorize, readOnly = false, edit = false } = given as RoutesOptions;
  if (typeof path !== 'string' || !/^\/(?!\/)[^?#\\]*$/.test(path)) {
    throw invalid(`routes.path: expected a path such as '/kaal', but got ${show(path)}.`);
  }
  if (authorize !== undefined && typeof authorize !== 'function') throw invalid('routes.authorize must be a function.');
  for (const [name, value] of Object.entries({ readOnly, edit })) {
    if (typeof value !== 'boolean') throw invalid(`routes.${name}: expected true or false, but got ${show(value)}.`);
  }
  const token = readToken(given.token);
  if (token === undefined && !authorize) {
    throw invalid(`routes needs a token or an authorize function, so that it is never open. For a token: ${ADVICE}`);
  }
  return { path: new URL(path, 'http://localhost').pathname.replace(/\/+$/, ''), token, authorize, readOnly, edit };
}

export function tokenWarning({ token }: RouteSettings): string | undefined {
  if (token === undefined || token.length >= SHORTEST_TOKEN) return undefined;
  return `routes.token has fewer than ${SHORTEST_TOKEN} characters, so it can be guessed. 'openssl rand -hex 32' makes a good one.`;
}
