import type { Backend, Claim, Firing, NewRun, Outcome, RunRecord, ScheduleWrite } from '@kaal/core/backend';
import { systemClock } from '@kaal/core/internal';
import { type ServerOptions, startProxy, startRedis } from '@kaal/test-servers';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';

let serial = 0;
export const newId = () => (serial++).toString(36).padStart(24, '0');
export const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));
export const ids = (runs: readonly { id: string }[]) => runs.map(({ id }) => id);
export const lease = () => ({ node: 'node', token: newId(), ttl: 3_600_000 });
export const limit = (name: string, max: number, window: number | null = null) => ({
  id: name.padEnd(22, '-'),
  max,
  window,
});

export const newRun = (fields: Partial<NewRun> = {}): NewRun => ({
  id: newId(),
  key: null,
  job: 'job',
  queue: 'default',
  priority: 0,
  maxAttempts: 3,
  limits: [],
  draft: false,
  payload: null,
  details: null,
  fireTime: null,
  runAt: 1000,
  reason: null,
  state: 'waiting',
  hold: null,
  ...fields,
});

export const claim = (fields: Partial<Claim> = {}): Claim => ({
  lease: lease(),
  slots: new Map(),
  otherSlots: 100,
  jobs: new Set(['job']),
  callbacks: new Set(),
  shares: new Map(),
  otherShare: 100,
  ...fields,
});

export const creation = (key: string): ScheduleWrite => ({
  key,
  expected: null,
  revision: newId(),
  runs: [],
  body: { source: 'runtime', definition: '{}', paused: false, cursor: 0, nextAt: 1000, expect: null },
});

export const firing = ({ key, revision }: ScheduleWrite, fields: Partial<Firing> = {}): Firing => ({
  key,
  expected: revision,
  revision: newId(),
  cursor: 1000,
  nextAt: 2000,
  runs: [newRun({ key })],
  leases: 1,
  ...fields,
});

export const outcome = ({ id, token }: RunRecord, fields: Partial<Outcome> = {}): Outcome => ({
  id,
  token: String(token),
  state: 'succeeded',
  forget: true,
  ...fields,
});

/** Like the rest of these, it is closed when the test ends. */
export function open(backend: Backend, { namespace = 'test', timeout = 30_000 } = {}) {
  const store = backend.open({ namespace, timeout, clock: systemClock });
  onTestFinished(() => store.close());
  return store;
}

export function connect(url: string, options: { keyPrefix?: string } = {}) {
  const client = new Redis(url, options).on('error', () => undefined);
  onTestFinished(() => client.disconnect());
  return client;
}

export async function ownRedis(options?: ServerOptions) {
  const server = await startRedis(options);
  onTestFinished(() => server.stop());
  return { server, url: server.url, admin: connect(server.url) };
}

export async function proxyTo(url: string) {
  const proxy = await startProxy(url);
  onTestFinished(() => proxy.close());
  return proxy;
}
