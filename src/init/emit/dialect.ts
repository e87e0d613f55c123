// The small things that bash and zsh say differently. Any file under shell/ may use these as slots.
// What takes more than a phrase is a function of the same name in shell/bash/ and shell/zsh/.
import type { Shell } from '../../config/paths.js';
import { aliasSwitch } from '../../lib/alias-switch.js';

export const DIALECTS = {
  bash: {
    SHELL: 'bash',
    ALIASES_OFF: aliasSwitch('bash').off,
    ALIASES_BACK: aliasSwitch('bash').restore,
    /** The first line of a function that runs none of the user's code, and is written for the default options. */
    STANDARD_OPTIONS: '',
    THIS_FILE: '${BASH_SOURCE[0]-}',
    IS_LOGIN: 'shopt -q login_shell',
    /** Takes a name, and prints it if it is a function's. */
    IS_FUNCTION: 'declare -F',
    /** Takes a name, and prints the path of that program. */
    FIND_PROGRAM: 'type -P',
    /** Has a folder's name alone enter it. bash 3 cannot. */
    ENTER_BY_NAME: 'shopt -s autocd 2>/dev/null || :',
    /** The variable `pattern`, where it is to be matched as one. */
    PATTERN: '$pattern',
    READ_RUNTIME: '\\. "$_myshell_runtime"',
  },
  zsh: {
    SHELL: 'zsh',
    ALIASES_OFF: aliasSwitch('zsh').off,
    ALIASES_BACK: aliasSwitch('zsh').restore,
    STANDARD_OPTIONS: 'emulate -L zsh',
    THIS_FILE: '${(%):-%x}',
    IS_LOGIN: '[[ -o login ]]',
    IS_FUNCTION: 'typeset +f',
    FIND_PROGRAM: 'whence -p',
    ENTER_BY_NAME: 'setopt auto_cd',
    PATTERN: '${~pattern}',
    READ_RUNTIME: 'function { \\emulate -L zsh -o no_aliases && \\. "$_myshell_runtime"; }',
  },
} as const satisfies Record<Shell, Record<string, string>>;
