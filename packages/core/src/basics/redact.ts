/** Hides each password in a text: before a URL's host, in its query, or in a connection string of keywords. */
export function redact(text: string): string {
  return text
    .replace(/(:\/\/[^\s:/]{0,256}:)\S{1,2048}@/g, '$1***@')
    .replace(/([?&;][\w-]{0,32}(?:password|pwd|token|secret)=)[^\s&;]*/gi, '$1***')
    .replace(/(\b(?:pg)?password=)(?:'[^'\n]{0,2048}'|[^\s&;"]+)/gi, '$1***');
}
