// The config dir of a new user.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { layerFile } from '../../config/layer.js';
import { configDir, packageRoot, SHELLS } from '../../config/paths.js';
import { type Action, exists, writing } from './action.js';

const NO_PROMPT =
  '\n# With false, your own start-up files draw the prompt. With true, myshell does.\nprompt: false\n';

/** The files that are missing. `ownPrompt` leaves myshell's prompt off. */
export function starterFiles(ownPrompt: boolean): Action[] {
  const inConfig = (name: string): string => join(configDir(), name);
  const functions = inConfig('functions');
  const actions: Action[] = [
    ownPrompt
      ? writing(layerFile('config'), starterConfig() + NO_PROMPT, 'a starter config, with "prompt: false"')
      : writing(layerFile('config'), starterConfig(), 'a starter config'),
    writing(inConfig('common'), '', 'shell code for every host'),
    writing(inConfig('common_local'), '', 'shell code for this host'),
    ...SHELLS.map((shell) => writing(inConfig(`${shell}_local`), '', `${shell} code for this host`)),
    {
      change: { type: 'mkdir', path: functions },
      verb: 'create',
      path: functions,
      why: 'functions that load on first use',
    },
  ];
  return actions.filter(({ path }) => !exists(path));
}

function starterConfig(): string {
  const schema = join(packageRoot, 'dist/config.schema.json');
  return readFileSync(join(packageRoot, 'templates/config.yaml'), 'utf8').replace('SCHEMA', () => schema);
}
