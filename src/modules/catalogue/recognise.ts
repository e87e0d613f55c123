// Tells which entry of the catalogue a path, a command or a repository is, before anything has run.
import { basename } from 'node:path';
import type { ModuleEntry } from '../../config/schema/modules.js';
import { catalogue, type Known } from '../known.js';
import { programOf, usesOf } from '../source.js';

// Agents and the like, which are no modules to add by name.
const STARTS_SOMETHING = /^(ssh-agent|gpg-agent|keychain|dbus-launch|oh-my-posh init|direnv export)\b/;

export function recognise(entry: ModuleEntry): Known | undefined {
  const spellings = entry.eval ? [plainCommand(entry.eval)] : plainPaths(entry);
  return catalogue().find(({ usually }) => spellings.some((text) => usually.test(text)));
}

/** Whether each terminal must run this command for itself, so that its output is never kept. */
export function isPerTerminal(command: string): boolean {
  return (
    recognise({ eval: command })?.perTerminal?.run === 'command' ||
    STARTS_SOMETHING.test(plainCommand(command))
  );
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
