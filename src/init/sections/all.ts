// The sections of an init, in order. The built init, `myshell init`, a read-only home and an export all have these.
import { aliases, lateAliases } from './aliases.js';
import { colorVariables } from './color-variables.js';
import { completers, tab } from './complete.js';
import { dirs, inheritedDirs } from './dirs.js';
import { env, firstEnv } from './env.js';
import { hooks, startHooks } from './hooks.js';
import { hostPatterns } from './host-patterns.js';
import { keys } from './keys.js';
import { modules } from './modules.js';
import { ownFiles } from './own-files.js';
import { path } from './path.js';
import { prompt } from './prompt.js';
import type { Section } from './section.js';
import { shell } from './shell.js';
import { ownStubs, pluginStubs } from './stubs.js';

export const SECTIONS: Section[] = [
  hostPatterns,
  colorVariables,
  inheritedDirs,
  env,
  path,
  tab,
  shell,
  pluginStubs,
  modules,
  firstEnv,
  ownStubs,
  completers,
  aliases,
  keys,
  hooks,
  prompt,
  startHooks,
  ownFiles,
  lateAliases,
  dirs,
];
