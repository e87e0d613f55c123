import * as yaml from 'yaml';
import { configSchema } from './schema.js';
import { type KeyPath, respellPath } from './shape.js';

export type Collection = yaml.YAMLMap.Parsed | yaml.YAMLSeq.Parsed;

/** How far a key path leads into a document. */
export interface Found {
  /** How many keys of the path are there. */
  depth: number;
  /** The value of the last key that is there; the whole document at depth 0. */
  node: yaml.ParsedNode | null;
  /** Where that key starts. */
  start: number;
  parent?: Collection;
  /** The path as the document spells it. */
  spelled: KeyPath;
}

export function parse(text: string): yaml.Document.Parsed {
  // Checking for repeated keys one by one takes quadratic time, so that is done here.
  const document = yaml.parseDocument(text, { prettyErrors: false, merge: true, uniqueKeys: false });
  if (document.errors.length > 0) return document;
  yaml.visit(document, {
    Map(_place, map) {
      const seen = new Set<string>();
      for (const { key } of (map as yaml.YAMLMap.Parsed).items) {
        const name = key.toString();
        const at = key.range[0];
        if (seen.has(name))
          document.errors.push(new yaml.YAMLParseError([at, at], 'DUPLICATE_KEY', `"${name}" is set twice`));
        seen.add(name);
      }
    },
  });
  return document;
}

export function findNode(document: yaml.Document.Parsed, path: KeyPath): Found {
  let found: Found = { depth: 0, node: document.contents, start: 0, spelled: [] };
  for (const key of path) {
    const child = childOf(found, key);
    if (!child) break;
    found = child;
  }
  return found;
}

function childOf({ node, depth, spelled }: Found, key: string | number): Found | undefined {
  const below = { depth: depth + 1, parent: node as Collection };
  if (yaml.isSeq(node)) {
    const item = node.items[Number(key)];
    return item && { ...below, node: item, start: item.range[0], spelled: [...spelled, Number(key)] };
  }
  if (!yaml.isMap(node)) return undefined;
  const pair =
    node.items.find((item) => item.key.toString() === String(key)) ??
    node.items.find((item) => respellPath(configSchema, [...spelled, item.key.toString()]).at(-1) === key);
  return (
    pair && {
      ...below,
      node: pair.value,
      start: pair.key.range[0],
      spelled: [...spelled, pair.key.toString()],
    }
  );
}
