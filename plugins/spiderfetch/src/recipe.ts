import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, unlessMissing } from '@myshell/lib/errors';
import { didYouMean } from '@myshell/lib/nearest';
import { MIB, readText } from '@myshell/lib/read';
import { UsageError } from '@myshell/sdk';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { EMPTY_RULE, parsePattern, type Rule } from './rule.js';

const EXTENSION = /\.(ya?ml|json)$/i;

/** Reads the recipe in a file, or the one of that name in the first folder that has it. */
export function loadRecipe(name: string, folders: string[]): Rule[] {
  const named = new Map<string, string>();
  for (const folder of folders.toReversed()) {
    for (const file of unlessMissing(() => readdirSync(folder)) ?? [])
      if (EXTENSION.test(file)) named.set(file.replace(EXTENSION, ''), join(folder, file));
  }
  const file = named.get(name) ?? (existsSync(name) ? name : named.get(name.replace(EXTENSION, '')));
  const text = file && readText(file, MIB);
  if (file && text !== undefined) return parseRecipe(text, file);
  throw new UsageError(
    `There is no recipe or file "${name}". Recipes: ${[...named.keys()].sort().join(', ')}.`,
  );
}

export function parseRecipe(text: string, file: string): Rule[] {
  const lineCounter = new LineCounter();
  // With this schema every value is text, so that a pattern such as 1.10 stays as it was typed.
  const document = parseDocument(text, { lineCounter, schema: 'failsafe', prettyErrors: false });
  const problem = (at: unknown, message: string): UsageError => {
    const offset = isNode(at) ? (at.range?.[0] ?? 0) : Number(at ?? 0);
    return new UsageError(`${file}:${lineCounter.linePos(offset).line}: ${message}`);
  };
  const resolved = (node: unknown): unknown => (isAlias(node) ? node.resolve(document) : node);

  const [error] = document.errors;
  if (error) {
    const spacing = /^ *\t|\u00a0/m.test(text) ? ' Use plain spaces, not tabs or no-break ones.' : '';
    const hint = error.code === 'BAD_DQ_ESCAPE' ? ' Put a pattern in single quotes.' : spacing;
    throw problem(error.pos[0], `${error.message}.${hint}`);
  }
  const list = document.contents;
  if (!isSeq(list) || list.items.length === 0)
    throw problem(list, `expected a list of rules, such as [{fetch: '\\.pdf$'}].`);

  return list.items.map(resolved).map((item) => {
    const rule = { ...EMPTY_RULE };
    for (const { key, value } of isMap(item) ? item.items : []) {
      const scalar = resolved(value);
      try {
        const typed = isScalar(scalar) ? String(scalar.value) : '';
        Object.assign(rule, parseEntry(String(key).trim().toLowerCase(), typed));
      } catch (cause) {
        throw problem(key, messageOf(cause));
      }
    }
    if (rule.spider.length + rule.fetch.length + rule.dump.length === 0)
      throw problem(item, 'expected a rule with spider, fetch or dump.');
    return rule;
  });
}

function parseEntry(key: string, value: string): Partial<Rule> {
  if (key === 'spider' || key === 'fetch' || key === 'dump') {
    if (!value) throw new UsageError(`${key}: expected a pattern in single quotes. '.' matches every URL.`);
    return { [key]: [parsePattern(value)] };
  }
  const word = value.trim().toLowerCase();
  if (key === 'depth') {
    if (!/^(-1|\+?[1-9]\d*)$/.test(word))
      throw new UsageError(`depth: expected 1 or more, or -1, but got "${value}".`);
    return { depth: word === '-1' ? Infinity : Number(word) };
  }
  if (key === 'host' || key === 'tree') {
    if (!/^(true|yes|false|no)$/.test(word))
      throw new UsageError(`${key}: expected true or false, but got "${value}".`);
    return { [key]: word === 'true' || word === 'yes' };
  }
  throw new UsageError(`unknown key "${key}".${didYouMean(key, Object.keys(EMPTY_RULE))}`);
}
