// Finds what to load in a file or a folder of shell code.
import { readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import picomatch from 'picomatch';
import { type Shell, SHELLS } from '../config/paths.js';
import { unlessMissing } from '../lib/errors.js';

// The first pattern that matches anything is taken.
const ENTRY_FILES: Record<Shell, string[]> = {
  bash: ['NAME.plugin.bash', '*.plugin.bash', '*.plugin.sh', 'init.bash', 'NAME.bash', 'init.sh', 'NAME.sh'],
  zsh: [
    'NAME.plugin.zsh',
    '*.plugin.zsh',
    '*.plugin.sh',
    'init.zsh',
    'NAME.zsh',
    'init.sh',
    'NAME.sh',
    'NAME.zsh-theme',
  ],
};
const COMPLETION_FOLDERS = ['completions', 'completion', 'functions', 'src'];
const BASH_COMPLETIONS = ['completions/*.bash', 'completion/*.bash', '*.completion.bash', 'bash_completion'];

export interface Found {
  files: string[];
  /** zsh's completion functions, a file each. */
  completions: string[];
}

/** The paths below a folder that match a pattern. */
export function matching(dir: string, pattern: string): string[] {
  return pattern
    .split('/')
    .filter(Boolean)
    .reduce((dirs, part) => dirs.flatMap((parent) => children(parent, part)), [dir]);
}

function children(dir: string, pattern: string): string[] {
  const matches = picomatch(pattern);
  const names = (unlessMissing(() => readdirSync(dir)) ?? []).filter(
    (name) => name === pattern || matches(name),
  );
  return pattern === '.' ? [dir] : names.sort().map((name) => join(dir, name));
}

/** `name` is what the folder's own file would be called. */
export function findCode(path: string, shell: Shell, name = basename(path)): Found {
  if (!statSync(path).isDirectory()) {
    const only = SHELLS.find((one) => extname(path).startsWith(`.${one}`)) ?? shell;
    return { files: only === shell ? [path] : [], completions: [] };
  }
  const plain = (pattern: string): string[] =>
    matching(path, pattern).filter((file) => statSync(file).isFile());
  const files =
    ENTRY_FILES[shell]
      .map((pattern) => plain(pattern.replace('NAME', name)))
      .find((found) => found.length > 0) ?? [];
  if (shell === 'bash') return { files: [...files, ...BASH_COMPLETIONS.flatMap(plain)], completions: [] };
  const completions = ['.', ...COMPLETION_FOLDERS].flatMap((folder) => plain(`${folder}/_*`));
  return { files, completions: completions.filter((file) => !extname(file)) };
}
