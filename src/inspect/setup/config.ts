// What setup does to the config: it makes one if there is none, and lets the user keep a prompt of their own.
import { existsSync } from 'node:fs';
import { editedLayer } from '../../config/edit.js';
import { layerFile } from '../../config/layer.js';
import { loadConfig } from '../../config/load.js';
import { type Shell, SHELLS } from '../../config/paths.js';
import { rcFile, readRc } from '../../init/rc.js';
import { type Action, writing } from '../../init/setup/action.js';
import { bodyIn } from '../../init/setup/blocks.js';
import { starterFiles } from '../../init/setup/starter.js';
import type { Trial } from '../starts/report.js';
import { tryEach, tryStart } from '../starts/trial.js';
import { shellWithOwnPrompt } from './own-prompt.js';

export interface Planned {
  actions: Action[];
  /** What the user should know, a line each. */
  remarks: string[];
}

export async function planConfig(shells: Shell[], before: Trial[], timeout: number): Promise<Planned> {
  const isNew = !existsSync(layerFile('config'));
  // A config that no shell here has loaded yet has come from another host.
  const mayChoose = isNew || (!hasBlocks() && !namesPrompt());
  const owner = mayChoose ? await shellWithOwnPrompt(shells, before, timeout) : undefined;
  const starter = starterFiles(owner !== undefined);
  if (!owner) return { actions: starter, remarks: [] };
  if (isNew) return { actions: starter, remarks: [promptStays(owner, '')] };
  const { actions, remarks } = keepPrompt(owner);
  return { actions: [...starter, ...actions], remarks };
}

export function keepPrompt(shell: Shell): Planned {
  const { file, content } = editedLayer('config_local', [[['prompt'], false]]);
  return {
    actions: [writing(file, content, '"prompt: false" for this host')],
    remarks: [promptStays(shell, ' --local')],
  };
}

/** A shell whose own prompt myshell replaces, though the config never asked for that. */
export async function shellWithReplacedPrompt(trials: Trial[], timeout: number): Promise<Shell | undefined> {
  if (namesPrompt()) return undefined;
  const loaded = trials.filter(({ way, loaded }) => loaded && way.interactive && !way.login);
  const without = await tryEach(
    loaded.map(({ way }) => way),
    (way) => tryStart(way, { timeout, env: { MYSHELL_OFF: '1' } }),
  );
  const others = without.filter((trial, at) => !trial.failed && trial.prompt !== loaded[at]?.prompt);
  const shells = SHELLS.filter((shell) => others.some(({ way }) => way.program === shell));
  return shellWithOwnPrompt(shells, others, timeout);
}

export function promptReplaced(shell: Shell): string {
  return `myshell's prompt replaces your own in ${shell}. To get yours back, run "myshell config set prompt false".`;
}

export function hasBlocks(): boolean {
  return SHELLS.some((shell) => bodyIn(readRc(rcFile(shell))) !== undefined);
}

function promptStays(shell: Shell, flag: string): string {
  return `Your own ${shell} prompt stays. For myshell's, run "myshell config set prompt true${flag}".`;
}

function namesPrompt(): boolean {
  const { merged, hosts } = loadConfig();
  return [merged, ...hosts.map(([, settings]) => settings)].some(({ prompt }) => prompt !== undefined);
}
