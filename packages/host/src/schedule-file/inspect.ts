import { type Internals, show } from '@kaal/core/internal';
import { type CommandRunner, type FileSchedule, readEntry } from './entry';
import { type Fault, type FileProblem, locate, type Report } from './problems';
import { fold, readSections, type Section } from './sections';
import { warnOfTraps } from './traps';
import { parseTree } from './tree';

interface Context {
  readonly file: string;
  readonly environment: string;
  readonly needJobs: boolean;
  readonly inspect: Internals['inspectFileSchedule'];
  readonly run: CommandRunner;
}

export interface Inspection {
  /** Those of this environment. */
  readonly schedules: readonly FileSchedule[];
  readonly problems: readonly FileProblem[];
  /** What was passed over. */
  readonly warnings: readonly FileProblem[];
  /** The file's sections for environments, when none is for this one. */
  readonly otherSections: readonly string[];
}

const ERB = 'ERB is Ruby code, which Kaal does not run. Write the value out, or register this schedule in code.';

function erbFaults(text: string): Fault[] {
  const faults: Fault[] = [];
  let start = 0;
  for (const line of text.includes('<%') ? text.split('\n') : []) {
    const column = line.indexOf('<%');
    if (column !== -1 && !line.trimStart().startsWith('#')) faults.push({ at: start + column, message: ERB });
    start += line.length + 1;
  }
  return faults;
}

/** Checks every section. Whether a job exists and a key is free is asked only of the schedules that apply here. */
export function inspectFile(text: string, { file, environment, needJobs, inspect, run }: Context): Inspection {
  const faults: Fault[] = [];
  const report: Report = (at, message) => void faults.push({ at, message });
  const ignored: Fault[] = [];
  const warn: Report = (at, message) => void ignored.push({ at, message });
  const root = parseTree(text, report);
  const sections = root ? readSections(root, report) : [];
  const applying = (how: Section['applies']): Section[] => sections.filter(({ applies }) => applies === how);
  const own = applying('named').filter(({ name }) => fold(name) === fold(environment));
  const specific = own.length > 0 ? own : applying('otherwise');

  const read = new Map<Section, FileSchedule[]>();
  for (const section of sections) {
    const schedules = section.entries.flatMap((entry) => readEntry(entry, run, report, warn) ?? []);
    const keys = new Set<unknown>();
    for (const { options, placeOf } of schedules) {
      if (keys.has(options.key)) report(placeOf('key'), `Schedule ${show(options.key)} is given twice in one section.`);
      if (options.key !== undefined) keys.add(options.key);
    }
    read.set(section, schedules);
  }
  const chosen = [...applying('always'), ...specific].flatMap((section) => read.get(section) ?? []);
  const active = new Set(new Map(chosen.map((schedule) => [schedule.options.key, schedule])).values());
  for (const schedule of [...read.values()].flat()) {
    const here = active.has(schedule);
    for (const { field, error } of inspect(schedule.options, needJobs && here)) {
      if (here || error.code !== 'DUPLICATE_KEY') report(schedule.placeOf(field), error.message);
    }
  }

  if (faults.length === 0) for (const schedule of active) warnOfTraps(schedule, warn);

  const erb = locate(file, text, erbFaults(text));
  const erbLines = new Set(erb.map(({ line }) => line));
  // ERB can make any YAML, so where it leaves none that parses there is nothing more to say.
  const rest = erb.length > 0 && !root ? [] : locate(file, text, faults).filter(({ line }) => !erbLines.has(line));
  return {
    schedules: [...active],
    problems: [...erb, ...rest].sort((a, b) => a.line - b.line),
    warnings: locate(file, text, ignored),
    otherSections: specific.length > 0 ? [] : applying('named').map(({ name }) => name),
  };
}
