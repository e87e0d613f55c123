import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '../lib/errors.js';
import { MIB, readText } from '../lib/read.js';
import { UsageError } from '../sdk/errors.js';
import { COLOR_SYNTAX, parseColor } from './colors.js';
import { configDir } from './paths.js';

export const HOST_COLOR_FILE = 'hostcolor_local';

/** `hostcolor_local` and every `hostcolor_local.HOST`, the most specific first. */
export function hostColorFiles(): { file: string; host: string | undefined }[] {
  return (unlessMissing(() => readdirSync(configDir())) ?? [])
    .filter((name) => /^hostcolor_local(\.[\w.-]+)?$/.test(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => ({
      file: join(configDir(), name),
      host: name.slice(HOST_COLOR_FILE.length + 1) || undefined,
    }));
}

/** The word in a host colour file, or undefined where it holds none. */
export function readHostColor(file: string): string | undefined {
  const lines = (readText(file, MIB) ?? '').split('\n').map((line) => line.trim());
  const index = lines.findIndex((line) => line !== '' && (!line.startsWith('#') || parseColor(line)));
  const word = lines[index]?.replace(/\s+#.*/, '').replace(/^(["'])(.*)\1$/, '$2');
  if (word === undefined || parseColor(word)) return word?.toLowerCase();
  throw new UsageError(`${file}:${index + 1}: expected ${COLOR_SYNTAX}, but got "${word.slice(0, 40)}".`);
}
