const fold = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');

function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const above = row;
    row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(swap, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
  }
  return row[b.length] ?? 0;
}

/** ` Did you mean 'x'?` for the known name that a mistyped one is nearest to, or `''` when none is near. */
export function didYouMean(given: string, known: Iterable<string>): string {
  const typed = fold(given.slice(0, 200));
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const name of known) {
    const folded = fold(name);
    const apart = typed.length > 3 && folded.includes(typed) ? 2 : distance(typed, folded);
    const score = folded === typed ? 0 : apart;
    if (score < least) [best, least] = [name, score];
  }
  return best === undefined ? '' : ` Did you mean '${best}'?`;
}
