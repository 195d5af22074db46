import { didYouMean } from '../../basics/options/nearest';
import { show } from '../../basics/show';
import { occurrenceKey } from '../runs/run';

interface Occurrence {
  readonly namespace: string;
  readonly key: string;
  readonly fireTime: number;
}

const VALUES = new Map<string, (occurrence: Occurrence) => string | number>([
  ['fire_time.iso8601', ({ fireTime }) => new Date(fireTime).toISOString().replace('.000Z', 'Z')],
  ['fire_time.unix', ({ fireTime }) => Math.floor(fireTime / 1000)],
  ['idempotency_key', ({ namespace, key, fireTime }) => occurrenceKey(namespace, key, fireTime)],
  ['key', ({ key }) => key],
]);

const PLACEHOLDER = /\{\{([^{}]{0,100})\}\}/g;

/** What is wrong with the first placeholder in the payload's strings that Kaal does not know. */
export function unknownPlaceholder(payload: unknown): string | undefined {
  let problem: string | undefined;
  JSON.stringify(payload, (_, value: unknown) => {
    for (const [whole, name = ''] of typeof value === 'string' ? value.matchAll(PLACEHOLDER) : []) {
      if (VALUES.has(name.trim())) continue;
      const hint = didYouMean(name, VALUES.keys()) || ` The placeholders are ${[...VALUES.keys()].join(', ')}.`;
      problem ??= `unknown placeholder ${show(whole)}.${hint}`;
    }
    return value;
  });
  return problem;
}

/** The payload as JSON, filled in. A string that is nothing but `{{fire_time.unix}}` becomes a number. */
export function fillPlaceholders(payload: unknown, occurrence: Occurrence): string {
  return JSON.stringify(payload, (_, value: unknown) => {
    if (typeof value !== 'string') return value;
    const alone = value.startsWith('{{') && value.endsWith('}}') ? VALUES.get(value.slice(2, -2).trim()) : undefined;
    if (alone) return alone(occurrence);
    return value.replace(PLACEHOLDER, (whole, name: string) => String(VALUES.get(name.trim())?.(occurrence) ?? whole));
  });
}
