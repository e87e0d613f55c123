// Tells which entry of the catalogue a path, a command or a repository is, before anything has run.
import { basename } from 'node:path';
import type { ModuleEntry } from '../../config/schema/modules.js';
import { catalogue, type Known } from '../known.js';
import { programOf, usesOf } from '../source.js';

export function recognise(entry: ModuleEntry): Known | undefined {
  const spellings = entry.eval ? [plainCommand(entry.eval)] : plainPaths(entry);
  return catalogue().find(({ usually }) => spellings.some((text) => usually.test(text)));
}

/** `X=1 '/opt/bin/tool' 'init'` becomes `tool init`. */
function plainCommand(command: string): string {
  const program = programOf(command);
  const bare = command.replace(/["']/g, '');
  const rest = bare.slice(`${bare} `.indexOf(`${program} `) + program.length);
  return basename(program) + rest.replace(/\s+/g, ' ');
}

/** `plugins/fzf/fzf.plugin.zsh` becomes `plugins/fzf`, and `owner/tool.git` becomes `owner/tool`. */
function plainPaths(entry: ModuleEntry): string[] {
  const root = (entry.file ?? entry.git ?? '').replace(/(\.git)?\/*$/, '');
  return [root, ...usesOf(entry).map((use) => `${root}/${use}`)].map((path) =>
    path.replace(/\.(plugin|completion)\.(ba|z)sh$/, '').replace(/\/([^/]+)\/\1$/, '/$1'),
  );
}
