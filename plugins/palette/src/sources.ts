import { resolve } from 'node:path';
import { MIB, readText } from '@myshell/lib/read';
import {
  listNamedFiles,
  type OriginFolders,
  takeByName,
  YAML_ENDING,
  yamlName,
} from '@myshell/lib/named-files';
import { UsageError } from '@myshell/sdk';
import type { Palette } from './palette.js';
import { parsePalette } from './parse.js';

// A palette is under 1 kB, and the YAML parser can take a thousand times its input in memory.
const LARGEST = MIB / 10;

/** The file of a palette that is given by its name or its path. */
export function locate(folders: OriginFolders, name: string): string {
  if (name.includes('/') || YAML_ENDING.test(name)) return resolve(name);
  return takeByName(listNamedFiles(folders, yamlName), name, 'palette').path;
}

export function readPalette(file: string): Palette {
  const text = readText(file, LARGEST);
  if (text === undefined) throw new UsageError(`${file} does not exist.`);
  return parsePalette(text, file);
}
