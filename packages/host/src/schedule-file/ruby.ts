import { isValid, KaalError } from '@kaal/core';
import { parseWhen } from '@kaal/core/internal';

/**
 * A timing of Solid Queue or sidekiq-cron as options that fire when it did there: both read `every 7 minutes` as a cron
 * step. Throws a KaalError for a phrase that has no such meaning.
 */
export function rubyTiming(option: 'cron' | 'when', text: string): Record<string, unknown> {
  if (option === 'cron' && isValid(text)) return { cron: text };
  const meaning = parseWhen(text, 'fugit');
  if (JSON.stringify(meaning) === JSON.stringify(ownMeaning(text)) || 'every' in meaning) return { when: text };
  const zoned = (cron: string): string => (meaning.timeZone ? `${cron} ${meaning.timeZone}` : cron);
  return { when: 'cron' in meaning ? zoned(meaning.cron) : meaning.rules.map(zoned) };
}

function ownMeaning(text: string): unknown {
  try {
    return parseWhen(text);
  } catch (error) {
    if (error instanceof KaalError) return undefined;
    throw error;
  }
}
