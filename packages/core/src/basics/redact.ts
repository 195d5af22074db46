/** Hides the password of each URL in a text, whether it stands before the host or in the query. */
export function redact(text: string): string {
  return text
    .replace(/(:\/\/[^\s:/]{0,256}:)\S{1,2048}@/g, '$1***@')
    .replace(/([?&;][\w-]{0,32}(?:password|pwd|token|secret)=)[^\s&;]*/gi, '$1***');
}
