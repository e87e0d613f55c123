import { existsSync } from 'node:fs';
import { messageOf } from '@myshell/lib/errors';
import { didYouMean } from '@myshell/lib/nearest';
import { MIB, readText } from '@myshell/lib/read';
import {
  listNamedFiles,
  type OriginFolders,
  takeByName,
  YAML_ENDING,
  yamlName,
} from '@myshell/lib/named-files';
import { yamlFault } from '@myshell/lib/yaml-fault';
import { UsageError } from '@myshell/sdk';
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { EMPTY_RULE, parsePattern, type Rule } from './rule.js';

/** Reads the recipe of that name, or else the file. */
export function loadRecipe(name: string, folders: OriginFolders): Rule[] {
  const all = listNamedFiles(folders, yamlName);
  const isFile = !all.some((recipe) => recipe.name === name) && (name.includes('/') || existsSync(name));
  const file = isFile ? name : takeByName(all, name.replace(YAML_ENDING, ''), 'recipe').path;
  const text = readText(file, MIB);
  if (text === undefined) throw new UsageError(`${file} does not exist.`);
  return parseRecipe(text, file);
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
  if (error) throw problem(error.pos[0], yamlFault(text, error).cause);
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
