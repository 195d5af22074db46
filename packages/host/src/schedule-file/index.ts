export { loadScheduleFile, type ScheduleFileOptions } from './load';
export type { FileProblem } from './problems';
