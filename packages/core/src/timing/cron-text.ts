import { show } from '../basics/show';
import { invalidCron, WEEKDAY_NAMES } from './field';
import { checkTimeZone, findTimeZone } from './time-zone';

/** A text without the quotes that came with it from a shell or a web page, and with plain dashes and letters. */
export function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u200b-\u200d\u2060]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .trim()
    .replace(/^["'`“”„‘’«»]([^"'`“”„«»]*)["'`“”‘’«»]$/, '$1')
    .trim();
}

/** Takes the zone from the front (`TZ=`, `CRON_TZ=`) or the end of a text, whose words then have single spaces. */
export function splitZone(text: string): { body: string; timeZone: string | undefined } {
  const words = text.split(/\s+/);
  const prefix = /^(?:CRON_)?TZ=["']?([^"';]*)["']?;?$/i.exec(words[0] ?? '')?.[1];
  const leading = prefix === undefined ? undefined : checkTimeZone(prefix);
  if (leading) words.shift();

  const last = words.length > 1 ? (words.at(-1) ?? '').replace(/^\((.*)\)$/, '$1') : '';
  // What looks like Area/City is a zone even when mistyped. A weekday with a step, such as MON/2, does not.
  const trailing = /^[a-z]{2,}\/[a-z]/i.test(last)
    ? checkTimeZone(last)
    : /^[a-z]/i.test(last)
      ? findTimeZone(last)
      : undefined;
  if (trailing) words.splice(/^(?:in|on)$/i.test(words.at(-2) ?? '') ? -2 : -1);
  else if (words.length > 5 && isCronText(words.join(' ')) && /^(?:[A-Z]{1,3}[SD]T|[+-]\d\d:\d\d)$/.test(last))
    checkTimeZone(last);
  if (leading && trailing && leading !== trailing) {
    throw invalidCron(`${show(text)} names two zones, ${leading} and ${trailing}. Give one.`);
  }
  return { body: words.join(' '), timeZone: leading ?? trailing };
}

export function isCronText(body: string): boolean {
  return /^(?:@(?!every )|[*?]|cron ?\(|[\d*,/?-]+ [\d*,/?-]+(?: |$))/i.test(body);
}

/** EventBridge's `cron(…)` has no seconds, ends with a year, and numbers Sunday as 1. Any other text stays as it is. */
export function fromEventBridge(body: string): string {
  const fields = /^cron ?\((.*)\)$/i.exec(body)?.[1]?.trim().split(' ');
  if (!fields) return body;
  if (fields.length !== 6) {
    throw invalidCron(
      `${show(body)} has ${fields.length} fields, and EventBridge's cron(…) has six: minute, hour, day-of-month, month, day-of-week, year.`,
    );
  }
  const [minute, hour, day, month, weekday = '', year] = fields;
  const named = weekday.replace(/^l$/i, '7').replace(/(?<![#/\d])\d+/g, (number) => {
    const name = WEEKDAY_NAMES[Number(number) - 1];
    if (!name) throw invalidCron(`day-of-week ${show(number)} is out of range in cron(…), where Sunday is 1 (1-7).`);
    return name.slice(0, 3).toUpperCase();
  });
  const five = [minute, hour, day, month, named].join(' ');
  return year === '*' ? five : `0 ${five} ${year}`;
}
