import { formatDuration } from '../../basics/duration';
import { type StoredDefinition, withoutNotes } from './stored-definition';

const DURATIONS = ['every', 'initialDelay', 'jitter', 'lookback', 'expectSuccessWithin', 'timeout', 'keep'];
const TIMES = ['startAt', 'endAt'];

/** The options, apart from the key, from which `schedules.put` would store this definition. */
export function asOptions(stored: StoredDefinition): Record<string, unknown> {
  const { placeholders: _p, rules: _r, ...definition } = withoutNotes(stored);
  const { backoff, when } = definition;
  const written = Object.entries(definition).map(([name, value]) => {
    if (when !== undefined && (name === 'cron' || name === 'every')) return [name, undefined];
    if (typeof value !== 'number') return [name, value];
    return [name, DURATIONS.includes(name) ? formatDuration(value) : TIMES.includes(name) ? new Date(value) : value];
  });
  const rule = backoff && {
    type: 'exponential',
    delay: formatDuration(backoff.delay),
    max: formatDuration(backoff.max),
  };
  return { ...Object.fromEntries(written), backoff: rule };
}
