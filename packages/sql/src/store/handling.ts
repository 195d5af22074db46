/**
 * Tells whether a value has nothing in any field but these. A shortcut names the fields that it handles, so that it
 * declines one that is added later, and does not drop it.
 */
export function handling<T extends object>(...fields: (keyof T & string)[]): (value: T) => boolean {
  const handled = new Set<string>(fields);
  return (value) => {
    for (const field in value) {
      if (!handled.has(field) && (value[field] ?? false) !== false) return false;
    }
    return true;
  };
}
