// The sections of an init, in order. The built init, `myshell init`, a read-only home and an export all have these.
import { aliases, firstAliases } from './aliases.js';
import { colorVariables } from './color-variables.js';
import { completers, tab } from './complete.js';
import { env } from './env.js';
import { hooks, startHooks } from './hooks.js';
import { hostPatterns } from './host-patterns.js';
import { modules } from './modules.js';
import { ownFiles } from './own-files.js';
import { path } from './path.js';
import { prompt } from './prompt.js';
import type { Section } from './section.js';
import { ownStubs, pluginStubs } from './stubs.js';

export const SECTIONS: Section[] = [
  hostPatterns,
  colorVariables,
  env,
  path,
  tab,
  pluginStubs,
  modules,
  ownStubs,
  completers,
  aliases,
  hooks,
  prompt,
  startHooks,
  ownFiles,
  firstAliases,
];
