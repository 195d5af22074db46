import { until } from '@kaal/test-servers';
import { expect, test } from 'vitest';
import { attach, type HostOptions } from './attach';

test('only an instance with work that nobody chose to start, tick or leave alone is warned of', async () => {
  const warned: string[] = [];
  const attached = (name: string, options: HostOptions = { jobs: { mail() {} } }) => {
    const warn = (_: unknown, message: string) => message.includes('startScheduler: true') && warned.push(name);
    return attach({ ...options, logger: { debug() {}, info() {}, error() {}, warn } });
  };
  attached('chosen', { jobs: { mail() {} }, startScheduler: false });
  attached('only enqueues', {});
  await attached('ticked').kaal.tick();
  await attached('closed').stop();
  // The last, so that the others' timers have fired by the time that its does.
  attached('forgotten', {}).kaal.register({ key: 'late', every: '1h', enqueue() {} });
  await until(() => warned.includes('forgotten'));
  expect(warned).toEqual(['forgotten']);
});
