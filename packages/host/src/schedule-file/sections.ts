import { show } from '@kaal/core/internal';
import type { Report } from './problems';
import type { Field, Tree } from './tree';

export interface Entry {
  readonly tree: Tree;
  /** In Solid Queue's layout, the map key that names the schedule. */
  readonly named?: Field;
}

export interface Section {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** `always` is the defaults; `otherwise` is Solid Queue's top level, used where the environment has no section. */
  readonly applies: 'always' | 'named' | 'otherwise';
}

/** Names match whatever their letter case and width, underscores and dashes. */
export const fold = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/[_-]/g, '');

const fieldsOf = (tree: Tree): Field[] => [...(tree.fields?.values() ?? [])];
const hasText = (tree: Tree, ...names: string[]): boolean =>
  fieldsOf(tree).some((field) => names.includes(fold(field.name)) && typeof field.tree.value === 'string');
const isTask = (tree: Tree): boolean => hasText(tree, 'class', 'klass', 'schedule', 'command');
const jobsOf = (tree: Tree): Field | undefined =>
  fieldsOf(tree).find((field) => fold(field.name) === 'jobs' && !isTask(field.tree));

/** Whether a top-level value is only there for aliases to refer to. */
function isTemplate({ name, tree }: Field, ownLayout: boolean): boolean {
  if (/^(x-|\.)/.test(name)) return true;
  if (!tree.anchored || jobsOf(tree) || tree.items || fold(name) === 'jobs') return false;
  if (hasText(tree, 'schedule') && hasText(tree, 'class', 'command')) return false;
  if (!ownLayout && hasText(tree, 'cron') && hasText(tree, 'class', 'klass')) return false;
  return !tree.fields || fieldsOf(tree).some((field) => !field.tree.fields);
}

function listed({ name, tree }: Field, report: Report): Entry[] {
  if (!tree.items && tree.value !== null) {
    report(
      tree.at,
      `${show(name)}: expected a list of schedules, each starting with '- key:', but got ${show(tree.value)}.`,
    );
  }
  return tree.items?.map((item) => ({ tree: item })) ?? [];
}

function entriesOf(section: Field, report: Report): Entry[] {
  if (!section.tree.fields) return listed(section, report);
  const jobs = jobsOf(section.tree);
  const entries = jobs ? listed(jobs, report) : [];
  for (const field of fieldsOf(section.tree)) {
    if (field === jobs) continue;
    if (!jobs && field.tree.fields) entries.push({ tree: field.tree, named: field });
    else
      report(
        field.at,
        `Unknown field ${show(field.name)} in section ${show(section.name)}. Schedules go under 'jobs'.`,
      );
  }
  return entries;
}

/** Finds the schedules in Kaal's layout (section → `jobs` → list) and in Solid Queue's (section → key → task). */
export function readSections(root: Tree, report: Report): Section[] {
  if (!root.fields) {
    return [{ name: 'defaults', applies: 'always', entries: listed({ name: 'jobs', at: 0, tree: root }, report) }];
  }
  const sections: Section[] = [];
  const tasks: Entry[] = [];
  const ownLayout = [root, ...fieldsOf(root).map(({ tree }) => tree)].some(jobsOf);
  for (const field of fieldsOf(root).filter((other) => !isTemplate(other, ownLayout))) {
    const { name, tree } = field;
    if (isTask(tree)) tasks.push({ tree, named: field });
    else if (fold(name) === 'jobs') sections.push({ name, applies: 'always', entries: listed(field, report) });
    else {
      const entries = entriesOf(field, report);
      // Solid Queue has no defaults: an anchored section of that name applies only where it is merged in.
      const always = fold(name) === 'defaults' && !(tree.anchored && entries[0]?.named);
      sections.push({ name, applies: always ? 'always' : 'named', entries });
    }
  }
  return tasks.length > 0 ? [...sections, { name: '', applies: 'otherwise', entries: tasks }] : sections;
}
