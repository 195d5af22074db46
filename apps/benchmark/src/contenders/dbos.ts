import { DBOS } from '@dbos-inc/dbos-sdk';
import { fromCallers } from '../counting';
import { STEPS, type Workflows } from './contender';

/** Its fastest way: workflows are called directly, with no queue to poll, on a large pool and with tracing off. */
export const steps: Workflows['steps'] = async ({ url, inFlight }, work) => {
  DBOS.setConfig({
    name: 'bench',
    systemDatabaseUrl: url,
    systemDatabasePoolSize: 50,
    tracingEnabled: false,
    logLevel: 'error',
  });
  const workflow = DBOS.registerWorkflow(
    async () => {
      for (const name of STEPS) await DBOS.runStep(work, { name });
    },
    { name: 'steps' },
  );
  await DBOS.launch();
  return (count) => fromCallers(inFlight, count, workflow);
};
