// What setup does to the config: it makes one if there is none, and lets the user keep a prompt of their own.
import { existsSync } from 'node:fs';
import { editedLayer } from '../../config/edit.js';
import { layerFile } from '../../config/layer.js';
import { loadConfig } from '../../config/load.js';
import { type Shell, SHELLS } from '../../config/paths.js';
import { rcFile, readRc } from '../../init/rc.js';
import { writing } from '../../init/setup/action.js';
import { bodyIn } from '../../init/setup/blocks.js';
import { starterFiles } from '../../init/setup/starter.js';
import type { Trial } from '../starts/report.js';
import { shellWithOwnPrompt } from './own-prompt.js';
import type { Setup } from './run.js';

export async function planConfig(shells: Shell[], before: Trial[], timeout: number): Promise<Setup> {
  const isNew = !existsSync(layerFile('config'));
  const owner = isNew || isUndecided() ? await shellWithOwnPrompt(shells, before, timeout) : undefined;
  const actions = starterFiles(owner !== undefined);
  if (!owner) return { actions, remarks: [] };
  if (!isNew) {
    const { file, content } = editedLayer('config_local', [[['prompt'], false]]);
    actions.push(writing(file, content, '"prompt: false" for this host'));
  }
  const command = `myshell config set prompt true${isNew ? '' : ' --local'}`;
  return { actions, remarks: [`Your own ${owner} prompt stays. For myshell's, run "${command}".`] };
}

/** A config that came from another host, says nothing of the prompt, and that no shell here has loaded yet. */
function isUndecided(): boolean {
  const { merged, hosts } = loadConfig();
  return (
    [merged, ...hosts.map(([, settings]) => settings)].every(({ prompt }) => prompt === undefined) &&
    SHELLS.every((shell) => bodyIn(readRc(rcFile(shell))) === undefined)
  );
}
