// One config file: finding it, parsing it, checking it.
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ExplorerSync } from 'cosmiconfig/dist/ExplorerSync.js';
import * as v from 'valibot';
import * as yaml from 'yaml';
import { messageOf, unlessMissing } from '../lib/errors.js';
import { MIB, readText } from '../lib/read.js';
import { lineAt } from '../lib/text.js';
import { yamlFault } from '../lib/yaml-fault.js';
import { UsageError } from '../sdk/errors.js';
import { configDir } from './paths.js';
import { explain, formatKey, type Problem } from './problems.js';
import { configSchema, type Settings } from './schema.js';
import { respell } from './shape.js';
import { findNode, parse } from './syntax.js';

export const CONFIG_LIMIT = MIB;
const EXTENSIONS = ['.yaml', '.yml', '.json'];

const LAYERS = ['config', 'config_local'] as const;
export type LayerName = (typeof LAYERS)[number];

export interface Layer {
  file: string;
  text: string;
  settings: Settings;
}

export class LayerError extends UsageError {
  constructor(
    file: string,
    line: number,
    readonly fault: string,
  ) {
    super(`${file}:${line}: ${fault}`);
  }
}

/** The file that holds a layer, or the one that would. */
export function layerFile(name: LayerName): string {
  const candidates = EXTENSIONS.map((extension) => join(configDir(), name + extension));
  return candidates.find((file) => existsSync(file)) ?? join(configDir(), `${name}.yaml`);
}

/** Files that look meant for a layer but are not read: `config.YAML`, `config.yaml.txt`, or a second one. */
export function unreadFiles(): { file: string; instead: string }[] {
  const present = unlessMissing(() => readdirSync(configDir())) ?? [];
  // Where names ignore case, config.YAML is read.
  const inode = (file: string): number | undefined => unlessMissing(() => lstatSync(file).ino);
  return LAYERS.flatMap((name) => {
    const lookalike = new RegExp(`^${name.replace('_', '[-_.]')}\\.(ya?ml|json)(\\.txt)?$`, 'i');
    return present
      .filter((file) => lookalike.test(file))
      .map((file) => ({ file: join(configDir(), file), instead: layerFile(name) }))
      .filter(({ file, instead }) => inode(file) !== inode(instead));
  });
}

export function readLayer(name: LayerName): Layer {
  const file = layerFile(name);
  const text = readText(file, CONFIG_LIMIT);
  if (text === undefined) return parseLayer(file, '');
  const load = (): Layer => parseLayer(file, text);
  const loaders = Object.fromEntries(EXTENSIONS.map((extension) => [extension, load]));
  // Not cosmiconfigSync(): that looks for its own settings in the current directory, and may run them.
  const result = new ExplorerSync({ loaders, searchPlaces: [], transform: (found) => found }).load(file);
  return (result?.config as Layer | undefined) ?? load();
}

export function parseLayer(file: string, text: string): Layer {
  const document = parse(text);
  const [error] = document.errors;
  if (error) {
    const { line, cause } = yamlFault(text, error);
    throw new LayerError(file, line, cause);
  }
  keepWhatWasMeant(document);

  const result = v.safeParse(configSchema, respell(configSchema, toData(file, document)), {
    abortEarly: true,
  });
  if (!result.success) throw problemIn({ file, text }, explain(configSchema, result.issues[0]));
  return { file, text, settings: result.output };
}

/** Names the line of the problem's key, or of the nearest one above it that is there. */
export function problemIn(
  { file, text }: Pick<Layer, 'file' | 'text'>,
  { path, message }: Problem,
): LayerError {
  const line = lineAt(text, findNode(parse(text), path).start);
  return new LayerError(file, line, path.length > 0 ? `${formatKey(path)}: ${message}` : message);
}

function toData(file: string, document: yaml.Document): unknown {
  try {
    const data: unknown = document.toJS() ?? {};
    if (Array.isArray(data)) throw new Error('expected a map, but got a list');
    // An anchor that holds itself has no end, and this throws on it.
    return JSON.parse(JSON.stringify(data));
  } catch (error) {
    throw new LayerError(file, 1, `${messageOf(error).split('\n')[0] ?? ''}.`);
  }
}

// Where YAML's reading of a plain value is not what someone who configures a shell means by it.
function keepWhatWasMeant(document: yaml.Document): void {
  yaml.visit(document, {
    Pair(_index, { key, value }, ancestors) {
      if (!yaml.isScalar(value) || !yaml.isScalar(key)) return undefined;
      // `1.10` and `022` are no numbers to round.
      if (typeof value.value === 'number' && String(value.value) !== value.source) value.value = value.source;
      if (value.source !== '' || value.value !== null) return undefined;
      // An unquoted `#rrggbb` would be a comment.
      const color = /^hostcolor$/i.test(String(key.value)) && /^[\da-f]{6}\b/i.exec(value.comment ?? '');
      if (color) value.value = `#${color[0]}`;
      // A section whose entries are all commented out removes nothing.
      return ancestors.length === 2 ? yaml.visit.REMOVE : undefined;
    },
    Scalar(place, scalar) {
      if (typeof place === 'number' && scalar.source === '~') scalar.value = '~';
    },
  });
}
