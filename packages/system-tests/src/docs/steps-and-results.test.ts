import { expect, test, vi } from 'vitest';
import { examplesOf, times } from './example.fixture';

async function shop() {
  const { clock, onTwoNodes } = examplesOf('steps.md');
  const calls = { charge: vi.fn(async () => ({ receipt: 'r1' })), refund: vi.fn(), ship: vi.fn() };
  const { kaal, order, approve } = await onTwoNodes('Jobs with steps', calls);
  const { id } = await order.enqueue({ id: 7 });
  await clock.advance('1d');
  return { clock, kaal, id, approve, ...calls };
}

test('an order is charged once, through its waits and a failed shipment', async () => {
  const { clock, kaal, id, approve, charge, refund, ship } = await shop();
  ship.mockRejectedValueOnce(new Error('No van.'));
  expect(await kaal.runs.get(id)).toMatchObject({ waitingFor: 'signal', attempt: 0 });
  expect([await approve(id), await approve(id)]).toEqual([true, false]);
  await clock.advance('1s');
  await kaal.runs.reschedule(id);
  await clock.advance('59m');
  expect(ship).not.toHaveBeenCalled();
  await clock.advance('2m');
  expect([charge, refund, ship].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 2]);
});

test('an order that no one approves is refunded', async () => {
  const { clock, refund, ship } = await shop();
  await clock.advance('7d');
  expect([refund.mock.calls, ship.mock.calls]).toEqual([[['r1']], []]);
});

test("a newsletter's retry mails only those who are left, from the same list", async () => {
  const { clock, onTwoNodes } = examplesOf('steps.md');
  const findSubscribers = vi.fn(() => ['new']).mockReturnValueOnce(['a', 'b', 'c']);
  const sendMail = vi.fn().mockResolvedValueOnce(undefined).mockRejectedValueOnce(new Error('Busy.'));
  const { newsletter } = await onTwoNodes('What must not stand outside a step', { findSubscribers, sendMail });
  await newsletter.enqueue();
  await clock.advance('10s');
  expect(sendMail.mock.calls.flat()).toEqual(['a', 'b', 'b', 'c']);
});

test('an album is published with the photos that could be resized', async () => {
  const { clock, onTwoNodes } = examplesOf('steps.md');
  const publishAlbum = vi.fn();
  const resizePhoto = async (file: string) => (file === 'bad' ? Promise.reject(new Error('Torn.')) : { bytes: 5 });
  const { album } = await onTwoNodes('Children', { resizePhoto, publishAlbum });
  await album.enqueue(['a', 'bad', 'c']);
  await clock.advance('1m');
  expect(publishAlbum.mock.calls).toEqual([[{ bytes: 10, failed: ['bad'] }]]);
});

test('a long loop moves to another node at a stop, and copies each row once', async () => {
  const { clock, run } = examplesOf('steps.md');
  const copied: string[] = [];
  const node = (name: string) =>
    run('Long loops', {
      rowsAfter: (id: number) => (id < 4 ? [{ id: id + 1 }] : []),
      copyRows: ([row]: { id: number }[]) => copied.push(`${name} ${row?.id}`) && clock.sleep('2s'),
    });
  const [old, fresh] = [await node('old'), await node('new')];
  await old.kaal.start();
  await old.copy.enqueue();
  await clock.advance('3s');
  await fresh.kaal.start();
  await Promise.all([old.kaal.stop(), clock.advance('20s')]);
  expect(copied).toEqual(['old 1', 'old 2', 'new 3', 'new 4']);
});

test('a result comes back through a retry, and a failure rejects', async () => {
  const { clock, onTwoNodes } = examplesOf('results.md');
  const resizePhoto = vi.fn().mockRejectedValue(new Error('Torn.'));
  resizePhoto.mockRejectedValueOnce(new Error('Busy.')).mockResolvedValueOnce({ width: 800 });
  const { widthOf } = await onTwoNodes('Waiting for a result', { resizePhoto });
  const ask = async () => (await Promise.all([widthOf('a.png').catch(Object), clock.advance('40s')]))[0];
  expect(await ask()).toBe(800);
  expect(await ask()).toMatchObject({ code: 'RUN_FAILED', run: { attempt: 3 } });
});

test('progress and log lines show while the run goes on, and stay after it', async () => {
  const { clock, onTwoNodes } = examplesOf('results.md');
  const { importing, statusOf } = await onTwoNodes('Showing progress', { importFile: () => clock.sleep('10s') });
  const { id } = await importing.enqueue(['a', 'b', 'c']);
  await clock.advance('15s');
  const progress = { done: 1, total: 3, message: 'a' };
  expect(await statusOf(id)).toEqual({ state: 'running', progress, lines: ['Imported'] });
  await clock.advance('20s');
  expect(await statusOf(id)).toMatchObject({
    state: 'succeeded',
    progress: { done: 3 },
    lines: times(3, () => 'Imported'),
  });
});
