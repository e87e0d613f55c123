// Go templates as Liquid: values, conditions, variables and loops over lists.
import { verbatim } from '../conversion.js';
import { conditionOf, refuse, valueOf } from './expression.js';

const ACTION = /(\{\{(?:-\s)?\s*\/\*[^]*?\*\/\s*-?\}\}|\{\{(?:"(?:\\.|[^"\\])*"|`[^`]*`|[^"`])*?\}\})/;
/** Go's names for the processors. */
const GO_ARCH = '{% assign go_arch = arch | replace: "x86_64", "amd64" | replace: "aarch64", "arm64" %}';

/** Throws `Unconvertible`, naming what Liquid lacks. */
export function toLiquid(template: string): string {
  const open: string[] = [];
  const pieces = template.split(ACTION).map((piece, index) => {
    if (index % 2 === 0) return verbatim(piece);
    const [, left = '', action = '', right = ''] =
      /^\{\{(-(?=\s))?\s*([^]*?)\s*((?<=\s)-)?\}\}$/.exec(piece) ?? [];
    if (action.startsWith('/*'))
      return `{%${left} comment %} ${action
        .slice(2, -2)
        .replace(/\{(?=[{%])/g, '{ ')
        .trim()} {% endcomment ${right}%}`;
    // Inside a loop, a leading dot means the item.
    const words = open.includes('endfor')
      ? action.replace(/"(?:\\.|[^"\\])*"|(?<![\w$)])\.(?=\w)/g, (found) =>
          found === '.' ? '$item.' : found,
        )
      : action;
    const tag = tagFor(words, open)?.replaceAll('my_item.', 'item.');
    return tag
      ? `{%${left} ${tag} ${right}%}`
      : `{{${left} ${valueOf(words).replaceAll('my_item.', 'item.')} ${right}}}`;
  });
  const liquid = pieces.join('');
  return liquid.includes('go_arch') ? GO_ARCH + liquid : liquid;
}

/** A template's lines outside any block, and each block whole, so that one can fail without the others. */
export function topLevelParts(template: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  for (const [index, piece] of template.split(ACTION).entries()) {
    parts.push(depth > 0 ? (parts.pop() ?? '') + piece : piece);
    if (index % 2)
      depth += Number(/^\{\{-?\s*(if|range|with)\b/.test(piece)) - Number(/^\{\{-?\s*end\b/.test(piece));
  }
  return parts;
}

function tagFor(action: string, open: string[]): string | undefined {
  const [, keyword, rest = ''] = /^(else if|if|else|end|range)\b\s*([^]*)$/.exec(action) ?? [];
  if (keyword === 'if' || keyword === 'range') open.push(keyword === 'if' ? 'endif' : 'endfor');
  if (keyword === 'if' || keyword === 'else if')
    return `${keyword.replace('else if', 'elsif')} ${conditionOf(rest)}`;
  if (keyword === 'else') return rest ? refuse(rest) : 'else';
  if (keyword === 'end') return open.pop() ?? refuse('end');
  if (keyword === 'range')
    return /^\$?\.[\w.]+$/.test(rest) ? `for item in ${valueOf(rest)}` : refuse(`range ${rest}`);
  const [, variable, value = ''] = /^\$(\w+)\s*:?=\s*([^]+)$/.exec(action) ?? [];
  return variable && `assign my_${variable} = ${valueOf(value)}`;
}
