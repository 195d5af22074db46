import { createKaal, memoryBackend } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import { expect, test } from 'vitest';
import { backendFromUrl } from './backend-from-url';
import { resolveKaal } from './resolve-kaal';

function resolve(options, env = {}) {
  const warnings = [];
  const logger = { debug() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) };
  const kaal = resolveKaal({ logger, env, ...options });
  return { kaal, warnings, settings: internalsOf(kaal).settings };
}

test.each([
  ['redis://127.0.0.1', 'redis'],
  [' REDISS://127.0.0.1\r\n', 'redis'],
  ['postgres://127.0.0.1/a', 'postgres'],
  ['postgresql://127.0.0.1/a', 'postgres'],
  ['mysql://127.0.0.1/a', 'mysql'],
  ['file:a.db', 'sqlite'],
  ['sqlite::memory:', 'sqlite'],
  ['memory:', 'memory'],
])('%j names the %s backend', (url, name) => {
  expect(backendFromUrl(url).name).toBe(name);
});

test('every scalar setting has a variable', () => {
  const { settings, warnings } = resolve(
    {},
    {
      KAAL_NAMESPACE: '007',
      KAAL_TIME_ZONE: 'Europe/Berlin\r',
      KAAL_TICK_INTERVAL: '1.5',
      KAAL_WINDOW_LOOKBACK: '10m',
      KAAL_WINDOW_LOOKAHEAD: '3',
      KAAL_LEASE_TTL: '30',
      KAAL_ENABLE_DISPATCH_RECOVERY: 'False',
      KAAL_ENABLE_LOG_DISPATCH_REGISTRY: '1',
      KAAL_RETENTION: '1d',
      KAAL_SHUTDOWN_TIMEOUT: '2s',
      KAAL_BACKEND_TIMEOUT: '4s',
      KAAL_SCHEDULER_CONFIG_PATH: 'a.yml',
    },
  );
  expect(warnings).toEqual([]);
  expect(settings).toMatchObject({
    namespace: '007',
    timeZone: 'Europe/Berlin',
    tickInterval: 1_500,
    windowLookback: 600_000,
    windowLookahead: 3_000,
    leaseTtl: 30_000,
    enableDispatchRecovery: false,
    enableLogDispatchRegistry: true,
    retention: 86_400_000,
    shutdownTimeout: 2_000,
    backendTimeout: 4_000,
    schedulerConfigPath: 'a.yml',
  });
});

test('a setting comes from the options, else the instance, else a variable that is not blank', () => {
  const kaal = createKaal({ namespace: 'instance', tickInterval: 2 });
  const env = { KAAL_NAMESPACE: 'env', KAAL_TICK_INTERVAL: 'bad', KAAL_LEASE_TTL: '9', KAAL_RETENTION: ' ' };
  const { settings } = resolve({ kaal, namespace: 'options', tickInterval: undefined }, env);
  expect(settings).toMatchObject({ namespace: 'options', tickInterval: 2e3, leaseTtl: 9e3, retention: 604_800_000 });
});

test.each([
  ['KAAL_RETENTION', '7', /^KAAL_RETENTION: '7' needs a unit/],
  ['KAAL_TIME_ZONE', 'Mars/Olympus', /^KAAL_TIME_ZONE: .*Mars/],
  ['KAAL_ENABLE_DISPATCH_RECOVERY', 'maybe', /^KAAL_ENABLE_DISPATCH_RECOVERY: expected true or false/],
  ['KAAL_BACKEND_URL', 'mongodb://u:hunter2@db', /^KAAL_BACKEND_URL: .* starts with mongodb:\/\/\.$/],
  ['KAAL_BACKEND_URL', 'redis://u:hunter2/@db', /^KAAL_BACKEND_URL: the URL is not of the form(?!.*hunter2)/],
])('a bad %s is named', (variable, value, message) => {
  expect(() => resolve({}, { [variable]: value })).toThrow(message);
});

test('a mistyped variable gets a warning, and an unrelated one does not', () => {
  const unrelated = ['ENV', 'TOKEN', 'KEY', 'FIRE_TIME', 'IDEMPOTENCY_KEY', 'SERVICE_HOST', 'TEST_REDIS_URL'];
  const env = Object.fromEntries(['TIMEZONE', ...unrelated].map((name) => [`KAAL_${name}`, 'x']));
  expect(resolve({}, env).warnings).toEqual([expect.stringMatching(/'KAAL_TIMEZONE'.*mean 'KAAL_TIME_ZONE'/)]);
});

test.each([
  [{ databse: 'file:a.db' }, "Did you mean 'database'?"],
  [{ timezone: 'UTC' }, "Did you mean 'timeZone'?"],
  [{ kaal: {} }, 'an instance from createKaal()'],
  [{ jobs: new Map() }, 'a plain object of handlers'],
  [{ jobs: { a: 1 } }, "The handler for job 'a'"],
  [{ adapter: 'postgres' }, "'database' is undefined"],
  [{ redis: null }, 'expected a client of ioredis'],
  [{ database: '' }, 'needs a URL'],
  [{ backend: 'redis://u:hunter2@db' }, /expected a backend(?!.*hunter2)/],
])('%j is refused', (options, message) => {
  expect(() => resolve(options)).toThrow(message);
});

test('the fallback is made only when nothing names a backend, and warns in production as memory does', () => {
  const fallback = () => backendFromUrl('file:.kaal/kaal.db');
  const production = { NODE_ENV: 'production' };
  expect(resolve({ fallback })).toMatchObject({ kaal: { backend: { name: 'sqlite' } }, warnings: [] });
  expect(resolve({ fallback }, production).warnings).toEqual([expect.stringMatching(/kaal\.db.*each fire/)]);
  expect(resolve({}, { KAAL_ENV: 'production' }).warnings).toEqual([expect.stringMatching(/memory.*each fire/)]);
  expect(resolve({ fallback: expect.unreachable, backend: memoryBackend() }, production).warnings).toEqual([]);
});

test('an instance that has already stored runs in memory is not moved to another backend', async () => {
  const kaal = createKaal();
  await kaal.enqueue('early');
  expect(() => resolve({ kaal, database: 'file:a.db' })).toThrow('already in use');
});
