// Reads a palette file: our own keys, or a base16 or base24 scheme in its flat or its nested form.
import { didYouMean } from '@myshell/lib/nearest';
import { yamlFault } from '@myshell/lib/yaml-fault';
import { UsageError } from '@myshell/sdk';
import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { COLOR_NAMES, type Palette } from './palette.js';

const OWN_KEYS = ['foreground', 'background', ...COLOR_NAMES];
// The base that stands for each of those keys.
const BASE16_KEYS = Array.from('5008BADEC538BADEC7', (digit) => `base0${digit}`);
// A base24 scheme has bright colours of its own, from red to cyan.
const BASE24_KEYS = BASE16_KEYS.toSpliced(11, 6, ...Array.from('243675', (digit) => `base1${digit}`));
const REMARKS = ['name', 'author', 'description'];
// YAML takes an unquoted #rrggbb for a comment.
const BARE_COLOR = /^([ \t]*\w+:[ \t]+)(#(?:[\da-f]{3}){1,2})(?!\S)/gim;

interface Field {
  key: string;
  text: string;
  /** `FILE:LINE` */
  where: string;
}

export function parsePalette(source: string, file: string): Palette {
  const fields = readFields(source, file);
  const isBase16 = [...fields.keys()].some((key) => /^base0[\da-f]$/.test(key));
  if (!isBase16) refuseUnknown(fields.values());

  const schemeKeys = fields.has('base17') ? BASE24_KEYS : BASE16_KEYS;
  const [foreground = '', background = '', ...colors] = (isBase16 ? schemeKeys : OWN_KEYS).map((key) => {
    const field = fields.get(fold(key)) ?? fields.get(fold(key.replace('bright', '')));
    if (!field) throw new UsageError(`${file}: The colour ${key} is missing.`);
    return colorOf(field);
  });
  return { foreground, background, colors };
}

function readFields(source: string, file: string): Map<string, Field> {
  const lineCounter = new LineCounter();
  const at = (offset = 0): string => `${file}:${lineCounter.linePos(offset).line}`;
  // The failsafe schema keeps 000000 and 1e1e10 as text.
  const options = { schema: 'failsafe', prettyErrors: false, uniqueKeys: false, lineCounter };
  // Text that was copied from a web page has no-break spaces.
  const mended = source.replaceAll('\u00a0', ' ').replace(BARE_COLOR, '$1"$2"');
  const { contents, errors } = parseDocument(mended, options);
  if (errors[0]) {
    const { line, cause } = yamlFault(mended, errors[0]);
    throw new UsageError(`${file}:${line}: ${cause}`);
  }
  if (!isMap(contents)) throw new UsageError(`${file}: Expected lines such as "red: '#cc0000'".`);

  const nested: unknown = contents.get('palette');
  const fields = new Map<string, Field>();
  for (const { key, value } of (isMap(nested) ? nested : contents).items) {
    if (!isScalar(key)) continue;
    const text = isScalar(value) ? String(value.value) : '';
    const field = { key: String(key.value), text, where: at(key.range?.[0]) };
    if (fields.has(fold(field.key))) throw new UsageError(`${field.where}: ${field.key} is given twice.`);
    fields.set(fold(field.key), field);
  }
  return fields;
}

/** `brightRed`, `bright_red` and `Bright Red` are one key. */
function fold(key: string): string {
  return key.toLowerCase().replace(/[-_\s]/g, '');
}

function refuseUnknown(fields: Iterable<Field>): void {
  const known = [...OWN_KEYS, ...REMARKS].map(fold);
  for (const { key, where } of fields) {
    if (!known.includes(fold(key))) {
      throw new UsageError(`${where}: There is no colour "${key}".${didYouMean(key, OWN_KEYS)}`);
    }
  }
}

function colorOf({ key, text, where }: Field): string {
  const hex = text.trim().toLowerCase();
  if (/^#?[\da-f]{6}$/.test(hex)) return `#${hex.slice(-6)}`;
  if (/^#[\da-f]{3}$/.test(hex)) return hex.replace(/\w/g, '$&$&');
  throw new UsageError(`${where}: Expected ${key} to be a colour such as '#1a2b3c', but got "${text}".`);
}
