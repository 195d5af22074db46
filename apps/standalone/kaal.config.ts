import { appendFileSync } from 'node:fs';
import { createKaal } from '@kaal/core';

// With no backend, the kaal command keeps everything in .kaal/kaal.db. The short times let a demo show a takeover.
const kaal = createKaal({ tickInterval: '1s', leaseTtl: '3s', enableLogDispatchRegistry: true });

/** Stands in for real work: one line for each call, which the demo counts. */
kaal.job(
  'record',
  (_, { key, fireTime }) => {
    const line = JSON.stringify({ key, fireTime, pid: process.pid });
    appendFileSync(process.env.DEMO_LEDGER ?? '.kaal/ledger.jsonl', `${line}\n`);
  },
  { maxAttempts: 1 },
);

export default kaal;
