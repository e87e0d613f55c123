// The files under shell/, made ready for one shell.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot, type Shell } from '../config/paths.js';
import { aliasSwitch } from '../lib/alias-switch.js';

const SHARED_RUNTIME = ['lazy', 'tool', 'reload', 'segments', 'dirty', 'complete', 'export'];
const OWN_RUNTIME = ['runtime', 'dirty', 'complete'];

/** Without comments and indentation, which bash takes time to skip. A `# zsh:` line is code in zsh. */
function code(file: string, shell: Shell): string {
  return readFileSync(join(packageRoot, 'shell', file), 'utf8')
    .split('\n')
    .map((line) => (shell === 'zsh' ? line.replace('# zsh: ', '') : line).trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .join('\n');
}

export function sharedCode(name: string, shell: Shell): string {
  return code(`shared/${name}.sh`, shell);
}

export function ownCode(name: string, shell: Shell): string {
  return code(`${shell}/${name}.${shell}`, shell);
}

export function exportCode(name: string, shell: Shell): string {
  return code(`export/${name}.sh`, shell);
}

/** All that loads on first use. */
export function runtimeCode(shell: Shell): string {
  return [
    ...SHARED_RUNTIME.map((name) => sharedCode(name, shell)),
    ...OWN_RUNTIME.map((name) => ownCode(name, shell)),
  ].join('\n');
}

/** Code that no alias can change: it is one command, parsed whole while aliases are off. */
export function withoutAliases(body: string, shell: Shell): string {
  const { off, restore } = aliasSwitch(shell);
  return `${off}\n{\n${restore}\n${body}\n}\n`;
}
