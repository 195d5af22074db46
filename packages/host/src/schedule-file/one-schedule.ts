import type { Internals } from '@kaal/core/internal';
import { stringify } from 'yaml';
import { inspectFile } from './inspect';

type Fields = Readonly<Record<string, unknown>>;

/** A schedule as an item of a `jobs` list. Each text is quoted, so that it stays text and shows what it holds. */
export function scheduleAsYaml(fields: Fields): string {
  const yaml = stringify([fields], {
    defaultStringType: 'QUOTE_DOUBLE',
    defaultKeyType: 'PLAIN',
    doubleQuotedAsJSON: true,
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
  // A bare '<%' would be taken for ERB.
  return yaml.replaceAll('<%', '<\\x25');
}

/** What a schedule file with just this schedule would be refused for, apart from an unknown job. */
export function faultsInSchedule(fields: Fields, inspect: Internals['inspectFileSchedule']): string[] {
  const context = { file: '', environment: '', needJobs: false, inspect, run: async () => {} };
  return inspectFile(scheduleAsYaml(fields), context).problems.map(({ message }) => message);
}
