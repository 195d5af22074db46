import { limitPassed } from './limits';
import { type Fault, fileError, locate } from './problems';
import { parseTree } from './tree';

/** The values of another tool's YAML or JSON file, under a schedule file's limits. Throws INVALID_SCHEDULE_FILE. */
export function readDocuments(text: string, file: string): unknown[] {
  const passed = limitPassed(text);
  const faults: Fault[] = passed ? [passed] : [];
  const values: unknown[] = [];
  let start = 0;
  for (const part of passed ? [] : text.split(/^(?=---(?:\s|$))/m)) {
    values.push(parseTree(part, (at, message) => void faults.push({ at: start + at, message }))?.value);
    start += part.length;
  }
  if (faults.length > 0) throw fileError(locate(file, text, faults));
  return values;
}
