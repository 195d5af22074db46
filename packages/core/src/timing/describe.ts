import { formatDuration } from '../basics/duration';
import type { Calendar } from './calendar';

const UNIT_NAMES: Readonly<Record<string, string>> = { d: 'day', h: 'hour', m: 'minute', s: 'second' };

export function describeInterval(every: number, from?: 'start' | 'finish'): string {
  const spelling = formatDuration(every);
  const [count, unit] = [spelling.slice(0, -1), UNIT_NAMES[spelling.slice(-1)]];
  if (from === 'finish') return `${count} ${unit}${count === '1' ? '' : 's'} after the last run ends`;
  return count === '1' ? `Every ${unit}` : `Every ${count} ${unit}s`;
}

/** What a calendar adds to the description of a timing. */
export function describeCalendar(calendar: Calendar | undefined): string {
  if (!calendar || calendar.exclude.length === 0) return '';
  const { exclude, shift } = calendar;
  const more = exclude.length > 4 ? ` and ${exclude.length - 4} more` : '';
  return `, except on ${exclude.slice(0, 4).join(', ')}${more}${shift ? ` (moved to the ${shift} allowed day)` : ''}`;
}
