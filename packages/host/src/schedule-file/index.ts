export { readDocuments } from './documents';
export { loadScheduleFile, type ScheduleFileOptions } from './load';
export { faultsInSchedule, scheduleAsYaml } from './one-schedule';
export type { FileProblem } from './problems';
export { readText } from './read-text';
export { rubyTiming } from './ruby';
