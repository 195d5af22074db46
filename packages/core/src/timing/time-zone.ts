import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { BoundedCache } from './bounded-cache';
import { offsetFormatter } from './zone-offsets';

const words = (text: string): string[] => text.split(' ');

/** The IANA names of three letters. Intl takes others too, with surprises: its BST is Bangladesh. */
const SHORT_NAMES = words('CET EET EST GMT HST MET MST PRC ROC ROK UCT UTC WET');

/** Words of IANA names that are not simply capitalised. */
const SPELLINGS = new Map(
  [
    ...SHORT_NAMES,
    ...words('ACT CDT CHAT CST EDT GB IN LHI MDT NSW NZ PDT PST SU US'),
    ...words('BajaNorte BajaSur ComodRivadavia DeNoronha EasterIsland'),
  ].map((word) => [word.toLowerCase(), word]),
);

/** Current names that Intl lists only under their old ones. */
const RENAMED = words(
  'Asia/Kolkata Asia/Kathmandu Asia/Ho_Chi_Minh Asia/Yangon Europe/Kyiv America/Nuuk America/Argentina/Buenos_Aires',
);

const LONGEST = 64;
const checked = new BoundedCache<string, string>(2048);

/** The properly cased name of an IANA zone given in any letter case. An alias is kept, not swapped for another name. */
export function checkTimeZone(zone: unknown): string {
  const name = typeof zone === 'string' ? findTimeZone(zone) : undefined;
  if (name !== undefined) return name;
  const near = typeof zone === 'string' && zone.length <= LONGEST ? nearestZone(zone) : undefined;
  const advice = near ? `Did you mean '${near}'?` : "Use an IANA name such as 'Europe/Berlin' or 'UTC'.";
  throw new KaalError('INVALID_TIME_ZONE', `Unknown time zone ${show(zone)}. ${advice}`);
}

/** As `checkTimeZone`, for a text that may well be something else. */
export function findTimeZone(text: string): string | undefined {
  // The default zone never loads Intl's data.
  if (text === 'UTC') return text;
  if (text.length > LONGEST) return undefined;
  return checked.get(text, () => properName(text.trim().toLowerCase()) ?? '') || undefined;
}

function properName(lower: string): string | undefined {
  // Newer versions of Node take offsets such as +05:30, which an older node of the same cluster could not read.
  if (!/^[a-z][\w/+-]*$/.test(lower) || lower.startsWith('systemv/')) return undefined;
  if (lower.length === 3 && !SHORT_NAMES.includes(lower.toUpperCase())) return undefined;
  let resolved: string;
  try {
    resolved = offsetFormatter(lower).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
  if (resolved.toLowerCase() === lower) return resolved;
  return lower.replace(/[a-z]+/g, (word) => SPELLINGS.get(word) ?? word.charAt(0).toUpperCase() + word.slice(1));
}

/** The zone whose name is a slip or two away, or whose city is. */
function nearestZone(zone: string): string | undefined {
  const cityOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
  const city = cityOf(zone.trim().toLowerCase().replaceAll(' ', '_'));
  // An abbreviation such as PST is one letter from too many things.
  if (city.length < 4) return undefined;
  let nearest: string | undefined;
  let least = city.length > 5 ? 3 : 2;
  for (const name of [...RENAMED, ...Intl.supportedValuesOf('timeZone')]) {
    const lower = name.toLowerCase();
    const distance = Math.min(slips(city, cityOf(lower), least), slips(city, lower, least));
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest;
}

/** The edit distance of two texts, or `limit` where it is at least that. */
function slips(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) >= limit) return limit;
  if (a === '' || b === '') return a.length + b.length;
  if (a[0] === b[0]) return slips(a.slice(1), b.slice(1), limit);
  const rest = (fromA: number, fromB: number): number => slips(a.slice(fromA), b.slice(fromB), limit - 1);
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1));
}
