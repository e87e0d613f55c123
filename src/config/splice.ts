// Changes one value in YAML or JSON text by cutting and pasting, so that all else stays as it was typed.
import { isDeepStrictEqual } from 'node:util';
import * as yaml from 'yaml';
import type { KeyPath } from './shape.js';
import { type Collection, findNode, type Found, parse } from './syntax.js';

/** The text with `value` at `path`, or with the key removed when `value` is undefined. */
export function splice(text: string, path: KeyPath, value: unknown, json = false): string {
  const document = parse(text);
  const found = findNode(document, path);
  const rest = path.slice(found.depth);
  if (value === undefined && rest.length > 0) return text;
  // An emptied section would read as null, which removes what other layers set.
  if (value === undefined && path.length > 1 && found.parent?.items.length === 1) {
    return splice(text, path.slice(0, -1), undefined, json);
  }

  const edited =
    value === undefined ? remove(text, found) : put(text, found, nest(rest, value), rest.length > 0, json);

  // Anchors and other rare syntax can defeat a cut. The library's rewrite keeps comments, if not all spacing.
  const expected = parse(text);
  if (value === undefined) expected.deleteIn(found.spelled);
  else if (rest.length > 0 && yaml.isCollection(found.node))
    expected.setIn([...found.spelled, ...rest], value);
  else expected.setIn(found.spelled, expected.createNode(nest(rest, value)));
  const result = parse(edited);
  if (result.errors.length === 0 && isDeepStrictEqual(result.toJS() ?? {}, expected.toJS() ?? {}))
    return edited;
  return json ? `${JSON.stringify(expected.toJS(), undefined, 2)}\n` : expected.toString({ lineWidth: 0 });
}

/** `value`, inside the maps and lists that `path` leads through. */
export function nest(path: KeyPath, value: unknown): unknown {
  return path.reduceRight((inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }), value);
}

function put(
  text: string,
  { node, start, parent }: Found,
  value: unknown,
  adding: boolean,
  json: boolean,
): string {
  if (adding && yaml.isCollection(node)) {
    return node.flow
      ? addInline(text, node, value, json)
      : addLines(text, endOf(text, node), columnOf(text, node.range[0]), value);
  }
  if (!parent)
    return json ? `${JSON.stringify(value, undefined, 2)}\n` : addLines(text, text.length, 0, value);
  if (!node) return text;

  const [from] = node.range;
  const to = endOf(text, node);
  const hasLines = typeof value === 'object' && value !== null && Object.keys(value).length > 0;
  if (yaml.isCollection(node) && !node.flow) {
    const lines = hasLines ? indent(block(value), columnOf(text, from)).trim() : inline(value, json);
    return text.slice(0, from) + lines + text.slice(to);
  }
  if (from === to && hasLines && !parent.flow) return addLines(text, to, columnOf(text, start) + 2, value);
  const written = inline(value, json, parent.flow);
  const before = from === to ? `${text.slice(0, from).trimEnd()} ` : text.slice(0, from);
  return before + written + (text[to] === '#' ? ' ' : '') + text.slice(to);
}

function addLines(text: string, after: number, column: number, value: unknown): string {
  const at = lineEnd(text, after);
  const head = text.slice(0, at);
  return (
    head + (head === '' || head.endsWith('\n') ? '' : '\n') + indent(block(value), column) + text.slice(at)
  );
}

function addInline(text: string, collection: Collection, value: unknown, json: boolean): string {
  const entry = inline(value, json).slice(1, -1).trim();
  const last = collection.items.at(-1);
  if (!last)
    return text.slice(0, collection.range[0]) + inline(value, json) + text.slice(collection.range[1]);
  const [first, final] = yaml.isPair(last) ? [last.key, last.value ?? last.key] : [last, last];
  const ownLine = /\n[ \t]*$/.exec(text.slice(0, first.range[0]));
  return `${text.slice(0, final.range[1])},${ownLine?.[0] ?? ' '}${entry}${text.slice(final.range[1])}`;
}

function remove(text: string, { node, start, parent }: Found): string {
  const end = node ? endOf(text, node) : start;
  if (!parent?.flow) return text.slice(0, start - columnOf(text, start)) + text.slice(lineEnd(text, end));
  const comma = /^\s*,\s*/.exec(text.slice(end));
  return comma
    ? text.slice(0, start) + text.slice(end + comma[0].length)
    : text.slice(0, start).replace(/,\s*$/, '') + text.slice(end);
}

/** Where a node's own text ends, before any comment or line end that follows it. */
function endOf(text: string, node: yaml.ParsedNode): number {
  const last = yaml.isCollection(node) && !node.flow ? node.items.at(-1) : undefined;
  if (last) return endOf(text, yaml.isPair(last) ? (last.value ?? last.key) : last);
  return node.range[0] + text.slice(node.range[0], node.range[1]).trimEnd().length;
}

function lineEnd(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length;
}

function columnOf(text: string, offset: number): number {
  return offset - (text.slice(0, offset).lastIndexOf('\n') + 1);
}

function indent(lines: string, column: number): string {
  return lines.replace(/^(?=.)/gm, ' '.repeat(column));
}

function block(value: unknown): string {
  return yaml.stringify(value, { lineWidth: 0, blockQuote: false });
}

function inline(value: unknown, json: boolean, inFlow = false): string {
  if (json || /\\n/.test(JSON.stringify(value))) return JSON.stringify(value);
  const flow = (data: unknown): string =>
    yaml.stringify(data, { lineWidth: 0, collectionStyle: 'flow' }).trim();
  // Inside brackets, a comma needs quotes.
  return inFlow ? flow([value]).slice(1, -1).trim() : flow(value);
}
