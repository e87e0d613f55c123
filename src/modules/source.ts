// Reads where an entry takes its code from.
import type { ModuleEntry } from '../config/schema/modules.js';

export function usesOf({ use }: ModuleEntry): string[] {
  return [use ?? []].flat();
}

/** The first word of an `eval` that is no assignment. */
export function programOf(command: string): string {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return (words.find((word) => !/^\w+=/.test(word)) ?? '').replace(/["']/g, '');
}

export function sourceOf(entry: ModuleEntry): string {
  const root = entry.file ?? (entry.git && `${entry.git}${entry.ref ? `#${entry.ref}` : ''}`);
  return root ? [root, ...usesOf(entry)].join(' ') : (entry.eval ?? entry.line ?? entry.name ?? '');
}
