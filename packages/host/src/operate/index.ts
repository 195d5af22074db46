// What the API and the CLI both do for an operator.
export { type Actor, audited } from './audit';
export { type Change, changeRuns, countRuns } from './bulk';
export { limitSizes } from './limits';
export { problems } from './problems';
export { queueStates } from './queues';
export { findRuns, findSchedules, groupFailures } from './search';
export type { Selection } from './selection';
