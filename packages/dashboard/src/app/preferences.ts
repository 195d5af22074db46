type Name = 'theme' | 'zone';

/** Where storage is blocked, a choice lasts as long as the page. */
const chosen = new Map<Name, string>();

export function preference(name: Name): string | undefined {
  try {
    return chosen.get(name) ?? localStorage.getItem(`kaal.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function prefer(name: Name, value: string): void {
  chosen.set(name, value);
  try {
    localStorage.setItem(`kaal.${name}`, value);
  } catch {
    // It is still in `chosen`.
  }
}
