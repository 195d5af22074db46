import { Lexer } from 'yaml';
import type { Fault } from './problems';

export const DEEPEST = 64;
export const TOO_DEEP: string = `Values are nested deeper than the limit of ${DEEPEST}.`;
const MOST_ENTRIES = 200_000;
const MOST_ALIASES = 20_000;
/** Blank lines and comments cost memory too. */
const MOST_TOKENS = 1_200_000;

/** The first limit that a text passes. It reads tokens and keeps none, where the parser needs a kilobyte for each value. */
export function limitPassed(text: string): Fault | undefined {
  let [at, brackets, dashes, entries, aliases, tokens] = [0, 0, 0, 0, 0, 0];
  let inScalar = false;
  for (const token of new Lexer().lex(text)) {
    const start = at;
    // The lexer marks a scalar, a document and an unclosed bracket with a control character that is not in the text.
    const marker: boolean = !inScalar && ['\x1f', '\x02', '\x18'].includes(token);
    if (!marker) at += token.length;
    if (inScalar || /^["']/.test(token)) entries += 1;
    else if (token === '[' || token === '{') [brackets, entries] = [brackets + 1, entries + 1];
    else if (token === ']' || token === '}') brackets = Math.max(0, brackets - 1);
    else if (token === '-' || token === '?') [dashes, entries] = [dashes + 1, entries + 1];
    else if (token === '\n') dashes = 0;
    else if (token.startsWith('*')) aliases += 1;
    inScalar = marker && token === '\x1f';
    tokens += 1;

    if (brackets + dashes > DEEPEST + 1) return { at: start, message: TOO_DEEP };
    if (aliases > MOST_ALIASES) return { at: start, message: 'The file is over the limit of 20,000 aliases.' };
    if (entries > MOST_ENTRIES || tokens > MOST_TOKENS) {
      return { at: start, message: 'The file is over the limit of 200,000 entries (names, values and list items).' };
    }
  }
  return undefined;
}
