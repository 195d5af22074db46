import { readDuration } from '../basics/duration';

const NUMBERS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = ['twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const SHARES: Readonly<Record<string, [size: number, unit: string]>> = {
  day: [1440, 'minutes'],
  daily: [1440, 'minutes'],
  hour: [3600, 'seconds'],
  hourly: [3600, 'seconds'],
  minute: [60, 'seconds'],
  year: [12, 'months'],
};

function numbered(word: string): string {
  if (TENS.includes(word)) return String(20 + 10 * TENS.indexOf(word));
  return NUMBERS.includes(word) ? String(NUMBERS.indexOf(word)) : word;
}

/** `twice a day` as `every 720 minutes`. One that does not come out even is left, and so is not understood. */
function timesPer(whole: string, times: string, period: string): string {
  const count = times === 'once' ? 1 : times === 'twice' ? 2 : Number.parseInt(times, 10);
  const [size = Number.NaN, unit] = SHARES[period] ?? [];
  if (count === 1) return period.endsWith('ly') ? period : `every ${period}`;
  return size % count === 0 ? `every ${size / count} ${unit}` : whole;
}

function inSeconds(whole: string, length: string): string {
  const ms = readDuration(length);
  return ms !== undefined && ms % 1000 === 0 ? `every ${ms / 1000} seconds` : whole;
}

/** A phrase in lower case, with one wording for each thing that has several. */
export function reword(phrase: string): string {
  return phrase
    .replace(/(\d) ?M\b/g, '$1 months')
    .toLowerCase()
    .replace(/\s*,\s*/g, ', ')
    .replace(/\s+/g, ' ')
    .replace(/([ap])\.m\.?/g, '$1m')
    .replace(/\.$| o['’]?clock\b/g, '')
    .replace(/\beach\b/g, 'every')
    .replace(/\beveryday\b/g, 'every day')
    .replace(/ @ ?/g, ' at ')
    .replace(/\bm-f\b/, 'mon-fri')
    .replace(/\b(?:at )?(?:the )?(?:end of (?:the |every )?month|month[ -]end)\b/, 'the last day of the month')
    .replace(/\b(?:at )?(?:the )?(?:start|beginning) of (?:the |every )?month\b/, 'the first day of the month')
    .replace(/\b(?:at )?(?:the )?top of (?:the|every) hour\b/, 'every hour')
    .replace(/\bevery second(?= of the month at )/, 'every 2nd')
    .replace(/ (?:or|&) /g, ' and ')
    .replace(/ (?:thru|until|till) /g, ' to ')
    .replace(/\b(?:business |working |work ?|week )day/g, 'weekday')
    .replace(/\b([a-z]+ty)[ -]([a-z]+)\b/g, (whole, tens: string, ones: string) =>
      TENS.includes(tens) && NUMBERS.slice(1, 10).includes(ones)
        ? String(Number(numbered(tens)) + NUMBERS.indexOf(ones))
        : whole,
    )
    .replace(/[a-z]+/g, numbered)
    .replace(/\b(oh|\d+) dark (\d\d)\b/, (_, hour: string, minute: string) => `${hour === 'oh' ? 0 : hour}:${minute}`)
    .replace(/\bevery ((?:\d+ ?[a-z]+ (?:and )?|\d+[a-z])+\d+ ?[a-z]+|\d+\.\d+ ?[a-z]+)\b/, inSeconds)
    .replace(/(?<!every )\b(\d\d?)[.h](\d\d)(?!\d)/g, '$1:$2')
    .replace(/\b(?:every half(?: an |[ -])hour|half[ -]hourly)\b/, 'every 30 minutes')
    .replace(/\bevery quarter(?: of an |[ -])hour\b/, 'every 15 minutes')
    .replace(/\b(?:quarterly|every quarter)\b/, 'every 3 months')
    .replace(/\b(?:fortnightly|every fortnight)\b/, 'every 2 weeks')
    .replace(/\bevery other (?=minute|hour|day|week\b|month)/, 'every 2 ')
    .replace(/\b(?:twice|\d+ times) (?:a day|per day|daily)(?= at )/, (whole) =>
      phrase.split(/,? and |,/i).length === (Number.parseInt(whole, 10) || 2) ? 'daily' : whole,
    )
    .replace(/\b(once|twice|\d+ times) (?:an? |per |every )?([a-z]+)/, timesPer)
    .replace(/\bhalf past (\d+)/, '$1:30')
    .replace(/\b(?:a )?quarter past (\d+)/, '$1:15')
    .replace(
      /\b(?:at )?(?:half past|(\d+)(?: minutes?)? past)(?: the hour)?(?! \d)|\bat :(\d\d)\b/,
      (_, a?: string, b?: string) => `at minute ${a ?? b ?? 30}`,
    )
    .trim();
}
