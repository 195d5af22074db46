export { compileCron, type Recurrence } from './recurrence';
export { checkTimeZone } from './time-zone';
