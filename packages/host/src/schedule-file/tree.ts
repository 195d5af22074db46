import { show } from '@kaal/core/internal';
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument, type YAMLMap } from 'yaml';
import { DEEPEST, limitPassed, TOO_DEEP } from './limits';
import { mend } from './mend';
import type { Report } from './problems';

/** A YAML value with its place, after aliases and merge keys. It has `fields`, `items`, or else is a scalar. */
export interface Tree {
  readonly at: number;
  readonly value: unknown;
  /** A scalar as it was written, so that the key `007` is not the number 7. */
  readonly source?: string;
  readonly fields?: ReadonlyMap<string, Field>;
  readonly items?: readonly Tree[];
  readonly anchored?: boolean;
  /** Roughly its length as JSON, and how deep it is, with every alias written out. */
  readonly size: number;
  readonly depth: number;
}

export interface Field {
  readonly name: string;
  readonly at: number;
  readonly tree: Tree;
  /** It came through `<<`. */
  readonly merged?: boolean;
}

const MOST_ALIASED = 5 * 1024 * 1024;
const QUOTE = 'Put the value in quotes.';

class Builder {
  /** False once a part could not be read, after which checks on the rest would mislead. */
  whole = true;
  readonly #anchors = new Map<string, Tree>();
  readonly #report: Report;
  #aliased = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  #refuse(at: number, message?: string): Tree {
    this.whole = false;
    if (message) this.#report(at, message);
    return { at, value: null, size: 1, depth: 0 };
  }

  build(node: ParsedNode | null, near: number, level: number): Tree {
    const at = node?.range[0] ?? near;
    if (level > DEEPEST) return this.#refuse(at, TOO_DEEP);
    if (isAlias(node)) {
      // An anchor counts only once its value has ended, so no value can contain itself.
      const target = this.#anchors.get(node.source);
      if (!target) return this.#refuse(at, `No anchor ${show(node.source)} ends before this. If it is text: ${QUOTE}`);
      if (this.#aliased > MOST_ALIASED) return this.#refuse(at);
      this.#aliased += target.size;
      if (this.#aliased > MOST_ALIASED) return this.#refuse(at, 'Aliases expand to more than the limit of 5 MiB.');
      return level + target.depth > DEEPEST ? this.#refuse(at, TOO_DEEP) : target;
    }
    let tree: Tree;
    if (isMap(node)) {
      const fields = this.#fields(node, level);
      const all = [...fields.values()];
      const value = Object.fromEntries(all.map((field) => [field.name, field.tree.value]));
      const names = all.reduce((sum, field) => sum + field.name.length, 0);
      const trees = all.map((field) => field.tree);
      tree = { at, value, fields, ...measure(trees, names) };
    } else if (isSeq(node)) {
      const items = node.items.map((item) => this.build(item, at, level + 1));
      tree = { at, value: items.map((item) => item.value), items, ...measure(items, 0) };
    } else {
      const source = node?.source ?? '';
      tree = { at, value: node?.value ?? null, source, size: source.length + 2, depth: 0 };
    }
    if (!node?.anchor) return tree;
    this.#anchors.set(node.anchor, tree);
    return { ...tree, anchored: true };
  }

  /** A map's own fields win over merged ones, and an earlier merge over a later. */
  #fields(node: YAMLMap.Parsed, level: number): Map<string, Field> {
    const fields = new Map<string, Field>();
    const own = new Set<string>();
    for (const { key, value } of node.items) {
      const at = key?.range[0] ?? node.range[0];
      if (!isScalar(key)) {
        this.#refuse(at, `Expected a name here. If this is a {{placeholder}}: ${QUOTE}`);
        continue;
      }
      const name = key.source;
      const tree = this.build(value, at, level + 1);
      if (name === '<<' && key.type === 'PLAIN') {
        for (const merged of tree.items ?? [tree]) {
          if (!merged.fields && merged.value !== null) this.#report(at, '<< takes a map, or a list of maps.');
          for (const field of merged.fields?.values() ?? [])
            if (!fields.has(field.name)) fields.set(field.name, { ...field, merged: true });
        }
        continue;
      }
      if (own.has(name)) this.#report(at, `${show(name)} is given twice.`);
      own.add(name);
      fields.set(name, { name, at, tree });
    }
    return fields;
  }
}

function measure(children: readonly Tree[], extra: number): { size: number; depth: number } {
  return {
    size: children.reduce((sum, child) => sum + child.size, extra + 2),
    depth: children.reduce((most, child) => Math.max(most, child.depth), 0) + 1,
  };
}

/** The usual causes of a syntax error that its message does not name. */
function hintFor(line: string): string {
  if (/^ *\t/.test(line)) return ' Indent with spaces, not tabs.';
  if (line.includes('\u00a0')) return ' The line has a no-break space (U+00A0): type a plain one.';
  return /: +[*@]/.test(line) ? ` ${QUOTE}` : '';
}

/** Reports what is wrong with the YAML. Returns nothing if that leaves its shape in doubt. */
export function parseTree(written: string, report: Report): Tree | undefined {
  const text = mend(written);
  const passed = limitPassed(text);
  if (passed) return void report(passed.at, passed.message);
  // The library's own check for repeated keys is quadratic.
  const document = parseDocument(text, {
    schema: 'core',
    resolveKnownTags: false,
    uniqueKeys: false,
    prettyErrors: false,
  });
  for (const { code, pos } of document.warnings) {
    if (code === 'TAG_RESOLVE_FAILED') report(pos[0], `The tag ${show(text.slice(...pos))} is not supported.`);
  }
  // The parser may blame only the lines after one that a tab indents.
  const tab = document.errors.length > 0 && !/^\s*[[{]/.test(text) ? text.search(/^ *\t/m) : -1;
  if (tab !== -1 && tab < (document.errors[0]?.pos[0] ?? 0)) report(tab, 'Indent with spaces, not tabs.');
  let lineEnd = -1;
  for (const { code, pos, message } of document.errors) {
    // The rest of a line's errors follow from its first.
    if (pos[0] <= lineEnd) continue;
    const start = text.lastIndexOf('\n', pos[0] - 1) + 1;
    lineEnd = text.indexOf('\n', pos[0]) >>> 0;
    if (code === 'MULTIPLE_DOCS') report(pos[0], 'A schedule file holds one YAML document.');
    else report(pos[0], `${message.slice(0, 200)}.${hintFor(text.slice(start, lineEnd))}`);
  }
  if (document.errors.length > 0) return undefined;
  const builder = new Builder(report);
  const tree = builder.build(document.contents, 0, 0);
  return builder.whole ? tree : undefined;
}
