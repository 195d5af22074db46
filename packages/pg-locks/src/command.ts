import { parseArgs } from 'node:util';
import { type Duration, KaalError } from '@kaal/core';
import { redact } from '@kaal/core/internal';
import { report } from './report';
import { snapshot } from './snapshot';

const USAGE = `Usage: kaal-pg-locks [url] [--min-age 200ms] [--limit 20] [--json]

Prints the long-held locks and blocked queries of the database at the URL, or at DATABASE_URL.`;

const OPTIONS = {
  'min-age': { type: 'string' },
  limit: { type: 'string', default: '20' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

async function run(args: string[]): Promise<string> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return USAGE;
  const [url = process.env.DATABASE_URL, ...others] = positionals;
  if (!url || others.length > 0) throw new Error('Give one postgres:// URL, or set DATABASE_URL.');
  const selection = { minAge: values['min-age'] as Duration | undefined, limit: Number(values.limit) };
  const found = await snapshot(url, { locks: selection, blocking: selection });
  return values.json ? JSON.stringify(found, null, 2) : report(found).join('\n');
}

const args = process.argv.slice(2);
run(args).then(console.log, (error: Error) => {
  const [code, message] = [error instanceof KaalError ? error.code : 'USAGE', redact(error.message)];
  console.error(code === 'USAGE' ? `${message}\n\n${USAGE}` : message);
  if (args.includes('--json')) console.log(JSON.stringify({ error: { code, message } }, null, 2));
  process.exitCode = code === 'USAGE' ? 2 : 1;
});
