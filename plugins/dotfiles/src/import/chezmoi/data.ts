// The names that chezmoi's templates are given: those of the repository, and those of this host's config.
import { join } from 'node:path';
import { MIB, readText } from '@myshell/lib/read';
import { parseDocument } from 'yaml';
import { type SourceFile, textOf } from '../source.js';
import { varName } from './expression.js';

type Data = Record<string, unknown>;

export function sharedData(files: SourceFile[], onUnread: (path: string) => void): Data {
  const found = files.filter(({ path }) => /^\.chezmoidata(\/.*)?\.(toml|ya?ml|json)$/.test(path));
  const all: Data = {};
  for (const file of found) {
    const data = parse(file.path, textOf(file));
    if (Object.keys(data).length === 0) onUnread(file.path);
    Object.assign(all, data);
  }
  return renamed(all);
}

export function localData(home: string): Data {
  const dir = join(process.env.XDG_CONFIG_HOME || join(home, '.config'), 'chezmoi');
  for (const name of ['chezmoi.toml', 'chezmoi.yaml', 'chezmoi.yml', 'chezmoi.json']) {
    const text = readText(join(dir, name), MIB);
    if (text !== undefined) return renamed(asData(parse(name, text).data));
  }
  return {};
}

function renamed(data: Data): Data {
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [varName(key), value]));
}

function asData(value: unknown): Data {
  return typeof value === 'object' && value !== null ? (value as Data) : {};
}

// What cannot be read is left out. A template that needs it then names it.
function parse(name: string, text: string): Data {
  return name.endsWith('.toml') ? parseSimpleToml(text) : asData(parseValue(text));
}

function parseValue(text: string): unknown {
  const document = parseDocument(text);
  return document.errors.length > 0 ? undefined : document.toJS();
}

/** Tables of text, numbers, booleans and lists, whose values YAML reads alike. */
function parseSimpleToml(text: string): Data {
  const top: Data = {};
  const tableAt = (from: Data, keys: string[]): Data =>
    keys.reduce(
      (table, key) => (table[key] = asData(Object.hasOwn(table, key) ? table[key] : undefined)),
      from,
    );
  let table = top;
  const statement =
    /^[ \t]*(?:(\[\[?)\s*([^\]\n]+?)\s*\]|"?([\w.-]+)"?[ \t]*=[ \t]*(\[[^]*?\](?=[ \t]*(?:#.*)?\r?$)|.*))/gm;
  for (const [, bracket, header = '', key = '', value = ''] of text
    .replace(/("""|''')[^]*?\1/g, '{')
    .matchAll(statement)) {
    const keys = key.split('.');
    if (bracket) table = bracket === '[' ? tableAt(top, header.replaceAll('"', '').split('.')) : {};
    else if (!value.startsWith('{'))
      tableAt(table, keys.slice(0, -1))[keys.at(-1) ?? ''] = parseValue(
        value.trim().replace(/\n\s*/g, '\n '),
      );
  }
  return top;
}
