import { KaalError } from '../../basics/errors';
import { show } from '../../basics/show';
import { invalidCron } from '../field';
import { checkTimeZone } from '../time-zone';
import { parseRule, type Rule } from './parts';
import { parseStamp, type Stamp } from './stamp';

/** The lines of an iCalendar event that say when it recurs. */
export interface RuleSet {
  readonly start: Stamp | undefined;
  readonly rules: readonly Rule[];
  readonly added: readonly Stamp[];
  readonly removed: readonly Stamp[];
}

const LONGEST = 20_000;
const MOST_RULES = 10;
const OPENING = /^(?:DTSTART|DTEND|DURATION|RRULE|EXRULE|RDATE|EXDATE|BEGIN|END|SUMMARY|UID)[:;]/i;

export function isRuleText(text: string): boolean {
  return OPENING.test(text) || /(?:^|;)FREQ=/i.test(text);
}

/** Lines may be indented, folded, or parted by a space or by the `\n` that a shell leaves as two characters. */
function splitLines(text: string): string[] {
  const lines: string[] = [];
  for (const piece of text.split(/(?:\s|\\[rn])+/).filter(Boolean)) {
    if (OPENING.test(piece)) lines.push(piece);
    else if (lines.length === 0 || (/^FREQ=/i.test(piece) && !/[:;]$/.test(lines.at(-1) ?? ''))) {
      lines.push(`RRULE:${piece}`);
    } else lines.push(`${lines.pop()}${piece}`);
  }
  return lines;
}

function stampsOf(name: string, parameters: string, values: string): Stamp[] {
  let timeZone: string | undefined;
  for (const parameter of parameters.split(';').filter(Boolean)) {
    if (/^TZID=/i.test(parameter)) timeZone = checkTimeZone(parameter.slice(5).replaceAll('"', ''));
    else if (!/^VALUE=DATE(?:-TIME)?$/i.test(parameter)) {
      throw invalidCron(`${name} takes TZID and VALUE=DATE, but has ${show(parameter)}.`);
    }
  }
  return values.split(',').map((value) => {
    if (timeZone && timeZone !== 'UTC' && /z$/i.test(value)) {
      throw invalidCron(`${name} ${show(value)} ends in Z for UTC, but has TZID=${timeZone} too. Give one.`);
    }
    return parseStamp(name, value, timeZone);
  });
}

/** Throws INVALID_CRON, INVALID_TIME_ZONE or LIMIT_EXCEEDED. */
export function parseRuleSet(text: string): RuleSet {
  if (text.length > LONGEST) {
    throw new KaalError('LIMIT_EXCEEDED', `RRULE ${show(text)} is over the limit of 20,000 characters.`);
  }
  const rules: Rule[] = [];
  const stamps: Record<'DTSTART' | 'RDATE' | 'EXDATE', Stamp[]> = { DTSTART: [], RDATE: [], EXDATE: [] };
  for (const line of splitLines(text)) {
    const [, label = '', parameters = '', value = ''] = /^([a-z]+)([^:]*):?(.*)$/i.exec(line) ?? [];
    const name = label.toUpperCase();
    if (name === 'RRULE') rules.push(parseRule(value));
    else if (name === 'DTSTART' || name === 'RDATE' || name === 'EXDATE') {
      stamps[name].push(...stampsOf(name, parameters, value));
    } else throw invalidCron(`${name} is not supported. Give only DTSTART, RRULE, RDATE and EXDATE lines.`);
  }
  if (stamps.DTSTART.length > 1) throw invalidCron('DTSTART is given twice.');
  if (rules.length > MOST_RULES) {
    throw new KaalError('LIMIT_EXCEEDED', `${rules.length} RRULE lines are over the limit of ${MOST_RULES}.`);
  }
  if (rules.length + stamps.RDATE.length === 0) throw invalidCron(`${show(text)} has no RRULE or RDATE line.`);
  return { start: stamps.DTSTART[0], rules, added: stamps.RDATE, removed: stamps.EXDATE };
}
