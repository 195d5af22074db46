/** A function that begins a line, with the comment above it. It ends on that line, or after the indented lines that follow. */
const DEFINITION = /^(?:--.*\n)*local function (\w+)\((?:.* end\n|.*\n(?:(?: .*)?\n)*end\n)/gm;

const namesIn = (lua: string): string[] => lua.replace(/^\s*--.*/gm, '').match(/\w+/g) ?? [];

/** A script without the functions that it never reaches. Redis makes each anew on every call, and checks their commands. */
export function withoutUnused(lua: string): string {
  const bodies = new Map<string, string>();
  const rest = lua.replace(DEFINITION, (text, name: string) => {
    bodies.set(name, (bodies.get(name) ?? '') + text);
    return '';
  });
  const used = new Set(namesIn(rest));
  for (const name of used) for (const inner of namesIn(bodies.get(name) ?? '')) used.add(inner);
  return lua.replace(DEFINITION, (text, name: string) => (used.has(name) ? text : ''));
}
