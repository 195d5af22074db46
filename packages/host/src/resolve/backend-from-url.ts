import { type Backend, KaalError, memoryBackend } from '@kaal/core';
import { redisBackend } from '@kaal/redis';
import { sqlBackend } from '@kaal/sql';

/** The backend that a URL's scheme names. It connects on first use. An error never quotes the URL. */
export function backendFromUrl(url: string): Backend {
  const text = url.trim();
  if (/^memory:/i.test(text)) return memoryBackend();
  if (/^rediss?:/i.test(text)) return redisBackend(text);
  if (/^(postgres|postgresql|mysql|file|sqlite):/i.test(text)) return sqlBackend(text);
  const scheme = /^[a-z][a-z\d+.-]{0,20}:\/\//i.exec(text)?.[0];
  throw new KaalError(
    'INVALID_OPTION',
    'A backend URL must start with redis://, rediss://, postgres://, postgresql://, mysql://, file:, sqlite: or ' +
      `memory:, and this one ${scheme ? `starts with ${scheme}` : 'does not'}.`,
  );
}
