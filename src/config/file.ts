// One config file: parsing it and checking it.
import * as v from 'valibot';
import type * as yaml from 'yaml';
import { messageOf } from '../lib/errors.js';
import { didYouMean } from '../lib/nearest.js';
import { lineAt } from '../lib/text.js';
import { yamlFault } from '../lib/yaml-fault.js';
import { UsageError } from '../sdk/errors.js';
import { lineWithStrayByte, plainText } from './encoding.js';
import { keepWhatWasMeant, quoteIt, signOnLine, strayReference } from './meant.js';
import { explain, formatKey, type Problem } from './problems.js';
import { configSchema, type Settings } from './schema.js';
import { isMap, keysAt, listsForMaps, respell } from './shape.js';
import { findNode, parse } from './syntax.js';

export interface ConfigFile {
  file: string;
  text: string;
  settings: Settings;
  /** What is amiss but does not keep it from loading. Each names its file and line. */
  warnings: string[];
}

export class ConfigError extends UsageError {
  constructor(
    file: string,
    line: number,
    readonly fault: string,
  ) {
    super(`${file}:${line}: ${fault}`);
  }
}

export function parseFile(file: string, exact: string): ConfigFile {
  const text = plainText(exact);
  const document = parseYaml(file, text);
  const warnings: string[] = [];
  const warn = (line: number, message: string): void => void warnings.push(`${file}:${line}: ${message}`);

  const strayLine = lineWithStrayByte(exact);
  if (strayLine) warn(strayLine, 'this line is not UTF-8, and is read as Latin-1. Save the file as UTF-8.');
  for (const { offset, message } of keepWhatWasMeant(document, text)) warn(lineAt(text, offset), message);

  // A newer myshell on another host may know more keys.
  const data = respell(configSchema, toData(file, document));
  const known = keysAt(configSchema, []);
  for (const key of Object.keys(isMap(data) ? data : {}).filter((one) => !known.includes(one))) {
    const line = lineAt(text, findNode(document, [key]).start);
    warn(line, `${formatKey([key])}: unknown key, which is ignored.${didYouMean(key, known)}`);
    Reflect.deleteProperty(data as object, key);
  }

  for (const path of listsForMaps(configSchema, data)) {
    const line = lineAt(text, findNode(document, path).start);
    warn(line, `${formatKey(path)}: expected lines of "name: value", but got a list.`);
  }

  const result = v.safeParse(configSchema, data, { abortEarly: true });
  if (!result.success) throw problemIn({ file, text }, explain(configSchema, result.issues[0]));
  return { file, text, settings: result.output, warnings };
}

/** Throws where the syntax is wrong. The values may be anything. */
export function parseYaml(file: string, text: string): yaml.Document.Parsed {
  const document = parse(text);
  const [error] = document.errors;
  if (error) {
    const { line, cause } = yamlFault(text, error);
    const sign = error.code !== 'DUPLICATE_KEY' && signOnLine(text.split('\n')[line - 1] ?? '');
    throw new ConfigError(file, line, sign ? quoteIt(sign) : cause);
  }
  const stray = strayReference(document);
  if (stray !== undefined) throw new ConfigError(file, lineAt(text, stray), quoteIt('*'));
  return document;
}

/** Names the line of the problem's key, or of the nearest one above it that is there. */
export function problemIn(
  { file, text }: Pick<ConfigFile, 'file' | 'text'>,
  { path, message }: Problem,
): ConfigError {
  const line = lineAt(text, findNode(parse(text), path).start);
  return new ConfigError(file, line, path.length > 0 ? `${formatKey(path)}: ${message}` : message);
}

function toData(file: string, document: yaml.Document): unknown {
  try {
    const data: unknown = document.toJS() ?? {};
    if (Array.isArray(data)) throw new Error('expected a map, but got a list');
    // An anchor that holds itself has no end, and this throws on it.
    return JSON.parse(JSON.stringify(data));
  } catch (error) {
    throw new ConfigError(file, 1, `${messageOf(error).split('\n')[0] ?? ''}.`);
  }
}
