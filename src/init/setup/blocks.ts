// The code of myshell's block in an rc or login file, put together from shell/setup/.
import { join } from 'node:path';
import { dataDir, type Shell } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { home } from '../../lib/home.js';
import { quote } from '../../lib/quote.js';

/** How a login bash gets to myshell: through `.bashrc`, or by loading the init itself. */
export type LoginPart = 'login-bashrc' | 'login-init';

/** A file that serves several purposes, through links, has a part for each. */
export type Part = Shell | LoginPart;

export function blockBody(parts: Part[]): string {
  return parts.map(codeOf).join('\n');
}

function codeOf(part: Part): string {
  if (part === 'bash' || part === 'zsh') return shellFile(`setup/${part}.sh`, { LOAD: loadInit(part) });
  const load = part === 'login-init' ? loadInit('bash') : shellFile('setup/load-bashrc.sh');
  return shellFile('setup/login.sh', { LOAD: load });
}

function loadInit(shell: Shell): string {
  const isMoved = dataDir() !== join(home(), '.local/share/myshell');
  return shellFile(isMoved ? 'setup/load-moved-init.sh' : 'setup/load-init.sh', {
    INIT: `"\${XDG_DATA_HOME:-$HOME/.local/share}/myshell/init.${shell}"`,
    MOVED_INIT: quote(join(dataDir(), `init.${shell}`)),
  });
}

/** The body of the block in a file's text, of this or an earlier release. */
export function bodyIn(text: string): string | undefined {
  return /^# >>> myshell >>>.*\r?\n([^]*?)^# <<< myshell <<</m.exec(text)?.[1];
}
