import { describe, expect, test } from 'vitest';
import { newRun } from '../../testing/conformance/samples';
import type { Outcome } from './run-record';
import type { RunRow } from './run-row';
import { type Amendment, accepts, amended, created, leased, leasedForRevision, poked, settled } from './transitions';

type Fields = Partial<RunRow>;

const NOW = 5000;
const LEASE = { node: 'node', token: 'token', ttl: 100 };
const TERMS = { queue: 'mail', priority: 1, maxAttempts: 9, limits: [] };
const LINED: Fields = { version: 'v1', line: 'a', turn: 2, behind: true, followed: true };
const UNLINED: Fields = { line: undefined, turn: undefined, behind: undefined, followed: undefined };
const DRAFTED: Fields = { ...UNLINED, version: undefined, draft: true };

const WAITING = created(newRun({ runAt: 9000 }), 1000, 1);
const RUNNING = leased(WAITING, LEASE, 2000);
const FAILED: RunRow = { ...WAITING, state: 'failed', attempt: 3, finishedAt: 3000, reason: 'Why.' };
const outcome = (fields: Partial<Outcome>): Outcome => ({
  id: WAITING.id,
  token: 'token',
  state: 'waiting',
  ...fields,
});

test.each<[Parameters<typeof newRun>[0], Fields]>([
  [{ hold: { id: 'h', until: null } }, { hold: 'h', finishedAt: null }],
  [
    { hold: { id: 'h', until: null }, state: 'missed' },
    { hold: undefined, finishedAt: NOW },
  ],
  [
    { parent: 'p', report: { group: 'g', index: 0 } },
    { parent: 'p', report: 'g/0' },
  ],
])('a new run %j is created with %j', (fields, expected) => {
  const row = created(newRun(fields), NOW, 7);
  expect(row).toEqual({ ...row, ...expected, createdAt: NOW, seq: 7, attempt: 0 });
});

test('a lease for revision differs from a claim in its mark and in startedAt', () => {
  const held = { ...WAITING, state: 'running', attempt: 1, node: 'node', token: 'token', leaseUntil: NOW + 100 };
  expect(leased(WAITING, LEASE, NOW)).toEqual({ ...held, startedAt: NOW });
  expect(leasedForRevision(WAITING, LEASE, NOW)).toEqual({ ...held, revising: true });
});

test.each<[Partial<Outcome>, number, boolean]>([
  [{}, 2000, true],
  [{}, NOW, true],
  [{ token: 'other' }, NOW, false],
  [{ ifLapsed: true }, 2099, false],
  [{ ifLapsed: true }, 2100, true],
])('a lease until 2100 and the outcome %j at %i: %s', (fields, now, expected) => {
  expect(accepts(RUNNING, outcome(fields), now)).toBe(expected);
});

describe('an outcome', () => {
  const end = (state: RunRow['state']): Fields => ({ state, finishedAt: NOW });
  const revision = (line?: string) => ({
    terms: TERMS,
    revision: { version: 'v2', ...(line && { line: { id: line } }) },
  });

  test.each<[string, Fields, Partial<Outcome>, Fields]>([
    ['refunds', {}, { refund: true }, { attempt: 0 }],
    [
      'replaces what it gives',
      {},
      { runAt: 1, errors: 'e', reason: 'r', details: 'd' },
      { runAt: 1, errors: 'e', reason: 'r', details: 'd' },
    ],
    ['ends a draft with terms', { draft: true }, { terms: TERMS }, { ...TERMS, draft: false }],
    ['cancels a run that was asked to', { cancelRequested: true }, { waits: 'signal' }, end('cancelled')],
    ['lets such a run succeed', { cancelRequested: true }, { state: 'succeeded' }, end('succeeded')],
    ['keeps a success', {}, { state: 'succeeded', keep: 7 }, { ...end('succeeded'), keptUntil: NOW + 7 }],
    ['does not keep what it forgets', {}, { state: 'succeeded', keep: 7, forget: true }, end('succeeded')],
    ['does not keep a failure', {}, { state: 'failed', keep: 7 }, end('failed')],
    [
      'drops hold and report at the end',
      { hold: 'h', report: 'g/0' },
      { state: 'lost' },
      { ...end('lost'), hold: undefined, report: undefined },
    ],
    ['leaves the line at the end', LINED, { state: 'failed' }, { ...end('failed'), ...DRAFTED }],
    ['keeps line and hold while it waits', { ...LINED, hold: 'h' }, {}, {}],
    ['parks', {}, { waits: 'signal' }, { waits: 'signal' }],
    ['clears an earlier wait', { waits: 'signal' }, {}, { waits: undefined }],
    ['does not park after a poke', { poked: true }, { waits: 'children' }, { runAt: NOW }],
    ['ignores a poke when it does not park', { poked: true }, {}, {}],
    ['keeps the wait of a revising run', { revising: true, waits: 'signal' }, { waits: 'children' }, {}],
    [
      'passes a poke to a revising run',
      { revising: true, waits: 'signal', poked: true },
      {},
      { waits: undefined, runAt: NOW },
    ],
    ['attaches entries', {}, { entries: new Map([['a', '']]) }, { attached: 'entries' }],
    ['attaches no empty entries', {}, { entries: new Map() }, {}],
    ['leaves children attached', { attached: 'children' }, { entries: new Map([['a', '']]) }, {}],
    ['keeps the place in the same line', LINED, revision('a'), { ...TERMS, version: 'v2' }],
    ['leaves for another line', LINED, revision('b'), { ...TERMS, ...UNLINED, version: 'v2' }],
    ['takes a fair key away', { fair: 'f' }, revision(), { ...TERMS, version: 'v2', fair: undefined }],
  ])('%s', (_, before, fields, after) => {
    const run = { ...RUNNING, ...before };
    const released = { state: 'waiting', token: null, leaseUntil: null, cancelRequested: false };
    expect(settled(run, outcome(fields), NOW)).toEqual({
      ...run,
      ...released,
      revising: undefined,
      poked: undefined,
      ...after,
    });
  });
});

test.each<[string, RunRow, Fields | null]>([
  ['a running run', RUNNING, { poked: true }],
  ['a run that was poked', { ...RUNNING, poked: true }, null],
  ['a parked run', { ...WAITING, waits: 'signal' }, { waits: undefined, runAt: NOW }],
  ['a parked run that is due', { ...WAITING, waits: 'children', runAt: 1 }, { waits: undefined }],
  ['a delayed run', WAITING, null],
  ['a run that has ended', FAILED, null],
])('a poke of %s', (_, run, change) => {
  if (change) expect(poked(run, NOW)).toEqual({ ...run, ...change });
  else expect(poked(run, NOW)).toBe(run);
});

const RETRIED: Fields = { state: 'waiting', runAt: NOW, reason: null, finishedAt: null, maxAttempts: 4, seq: 8 };

test.each<[Amendment, string, RunRow, Fields | null | undefined]>([
  ['cancel', 'waiting', { ...WAITING, ...LINED }, { state: 'cancelled', finishedAt: NOW, ...DRAFTED }],
  ['cancel', 'running', RUNNING, { cancelRequested: true }],
  ['cancel', 'failed', FAILED, undefined],
  ['discard', 'waiting', WAITING, null],
  ['discard', 'running', RUNNING, undefined],
  ['discard', 'failed', FAILED, null],
  ['retry', 'failed', FAILED, RETRIED],
  ['retry', 'lost', { ...FAILED, state: 'lost' }, RETRIED],
  ['retry', 'cancelled', { ...FAILED, state: 'cancelled', attempt: 0 }, { ...RETRIED, maxAttempts: 3 }],
  ['retry', 'succeeded', { ...FAILED, state: 'succeeded' }, undefined],
  ['retry', 'missed', { ...FAILED, state: 'missed' }, undefined],
  ['retry', 'waiting', WAITING, undefined],
  [{ runAt: 1 }, 'parked', { ...WAITING, waits: 'signal' }, { runAt: 1 }],
  [{ runAt: 1 }, 'running', RUNNING, undefined],
  [{ lose: 'Gone.' }, 'waiting', WAITING, { state: 'lost', reason: 'Gone.', finishedAt: NOW }],
  [{ lose: 'Gone.' }, 'failed', FAILED, undefined],
])('%j of a %s run', (change, _, run, expected) => {
  expect(amended(run, change, NOW, 8)).toEqual(expected && { ...run, ...expected });
});
