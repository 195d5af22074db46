export { type LintOptions, lint } from './lint';
export { compileCron, type Recurrence } from './recurrence';
export { checkTimeZone } from './time-zone';
export { type ToHumanOptions, toHuman } from './to-human';
export { isValid, type NextFireTimesOptions, nextFireTimes, simplify } from './tools';
export { parseWhen } from './when';
export type { WhenFields } from './when-fields';
