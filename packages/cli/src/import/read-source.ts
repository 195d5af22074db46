import { basename } from 'node:path';
import { KaalError } from '@kaal/core';
import { readDocuments } from '@kaal/host/internal';
import { readAppEngine } from './app-engine';
import { isSystemCrontab, looksLikeCrontab, readCrontab } from './crontab';
import { type Reading, recordOf } from './entries';
import { FORMATS, type Format } from './formats';
import { readWorkflow } from './github';
import { cronJobsIn, readKubernetes } from './kubernetes';
import { readSidekiqCron, sidekiqTasks } from './sidekiq-cron';
import { readVercel } from './vercel';

function formatOf(documents: readonly unknown[], file: string): Format {
  const root = recordOf(documents[0]);
  if (cronJobsIn(documents).length > 0) return 'kubernetes';
  if (Array.isArray(root.crons)) return 'vercel';
  if (Array.isArray(root.cron)) return 'app-engine';
  if ('on' in root && 'jobs' in root) return 'github';
  if (sidekiqTasks(documents[0]).some(([, task]) => 'cron' in task && ('class' in task || 'klass' in task))) {
    return 'sidekiq-cron';
  }
  throw new KaalError('NOT_FOUND', `${file} has no schedule in a format that Kaal imports: ${FORMATS.join(', ')}.`);
}

/** A script inside YAML may hold a line that looks like cron's, so the file's name and first line decide. */
function isCrontab(text: string, file: string): boolean {
  const first = /^[ \t]*([^#\s].*)/m.exec(text)?.[1] ?? '';
  return (
    !/\.(?:ya?ml|json)$/i.test(file) && !/^(?:[[{]|---|- |[\w"':-]+:(?: |$))/.test(first) && looksLikeCrontab(text)
  );
}

/** The entries of another tool's file. Without a `given` format, the content tells which it is. */
export function readSource(text: string, file: string, given?: Format): Reading & { format: Format } {
  if (given ? given.endsWith('crontab') : isCrontab(text, file)) {
    const format = given ?? (isSystemCrontab(text, file) ? 'system-crontab' : 'crontab');
    return { format, ...readCrontab(text, format === 'system-crontab') };
  }
  const documents = readDocuments(text, file).filter((document) => document !== null);
  const format = given ?? formatOf(documents, file);
  if (format === 'kubernetes') return { format, ...readKubernetes(documents) };
  if (documents.length > 1) {
    throw new KaalError(
      'INVALID_OPTION',
      `${file} has ${documents.length} YAML documents, and a ${format} file has one.`,
    );
  }
  const [document] = documents;
  if (format === 'vercel') return { format, ...readVercel(document) };
  if (format === 'github') return { format, ...readWorkflow(document, basename(file)) };
  return { format, ...(format === 'app-engine' ? readAppEngine(document) : readSidekiqCron(document)) };
}
