import { auditScript } from './lua/audit';
import type { ScriptRunner } from './script-runner';

const REMEDY = "Set maxmemory-policy to 'noeviction'.";

export function policyWarnings(policy: string): string[] {
  if (policy === '' || policy === 'noeviction') return [];
  return [
    `Redis has maxmemory-policy '${policy}', so when it is full it may delete Kaal's data without notice: ` +
      "jobs can be lost or repeated. Set it to 'noeviction'.",
  ];
}

export const lostPayloads = (count: number): string =>
  `${count} run(s) failed without starting, because Redis has evicted or deleted their payloads. ${REMEDY}`;

/** Each call looks for keys that have gone, and reports them. It reports a loss for as long as that lasts. */
export function auditor(scripts: ScriptRunner, base: string, report: (message: string) => void): () => Promise<void> {
  let cursor = '0';
  let evictedBefore = 0;
  return async () => {
    const [next = '0', evicted, ...broken] = await scripts.run<string[]>(auditScript, [cursor]);
    cursor = next;
    if (broken.length > 0) {
      report(
        `Redis has evicted or deleted some of the keys under '${base}' (${broken.join('; ')}), so schedules may not ` +
          `fire and runs may never start. ${REMEDY} Then stop the nodes, and restore or delete all of those keys.`,
      );
    } else if (Number(evicted) > evictedBefore) {
      report(`Redis has evicted ${evicted} key(s) since it started, and some may have been Kaal's. ${REMEDY}`);
    }
    evictedBefore = Number(evicted);
  };
}
