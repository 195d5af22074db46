const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
const plainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ');

/** A text without what copying from a page or a chat left around its YAML. Everything else keeps its offset. */
export function mend(written: string): string {
  let text = written;
  const [opening] = /^\s*```\w*[ \t]*\n/.exec(text) ?? [];
  const closing = text.trimEnd().length - '\n```'.length;
  if (opening && closing >= opening.length && text.startsWith('\n```', closing)) {
    text = blank(opening) + text.slice(opening.length, closing) + blank(text.slice(closing));
  }
  // JSON with comments. In YAML such a line could be part of a text.
  if (/^[ \t]*([^\s/])/m.exec(text)?.[1]?.match(/[[{]/)) text = text.replace(/^[ \t]*\/\/.*/gm, blank);
  // Within a block of text, a no-break space may be meant.
  if (!text.includes('\u00a0') || /[:-]\s[|>][-+\d]*(?:[ \t]+#.*|[ \t]*)$/m.test(text)) return text;
  return text.replace(/^[ \u00a0]*(?:-[ \u00a0]+)?(?:"?[\w<-]+"?:[ \u00a0]*)?/gm, plainSpaces);
}
