import { autoColor } from '../../config/colors.js';
import { type Shell, shortName } from '../../config/paths.js';
import type { Segment } from '../../config/schema.js';
import { quote } from '../../lib/quote.js';
import type { Prompt } from '../plan.js';
import { ownCode, sharedCode, withoutAliases } from '../runtime.js';
import type { Aside } from './aside.js';
import { branch, lines } from './words.js';

/** How a shell shows a segment: what goes before it, its text, and what goes after. */
type Form = [open: string, text: string, close: string];

const whenSet = (variable: string, text = `$${variable}`): Form => [`\${${variable}:+`, text, '}'];
const inPsvar = (index: number, text = `%${index}v`): Form => [`%(${index}V.`, text, '.)'];

const SEGMENTS: Record<Exclude<Segment, 'ssh'>, { color: string } & Record<Shell, Form>> = {
  git: { color: '35', bash: whenSet('_myshell_git'), zsh: inPsvar(21) },
  env: { color: '36', bash: whenSet('_myshell_env', '($_myshell_env)'), zsh: inPsvar(22, '(%22v%)') },
  jobs: { color: '34', bash: ['${_myshell_zero[\\j]-', 'jobs:\\j', '}'], zsh: ['%(1j.', 'jobs:%j', '.)'] },
  duration: { color: '33', bash: whenSet('_myshell_took'), zsh: inPsvar(23) },
  status: { color: '31', bash: ['${_myshell_zero[$?]-', 'exit:$?', '}'], zsh: ['%(?..', 'exit:%?', ')'] },
};

// The marks around an escape tell the shell that it takes no room.
const PAINT: Record<Shell, (code: string, text: string) => string> = {
  bash: (code, text) => ` \\[\\e[0;${code}m\\]${text}`,
  zsh: (code, text) => ` %{\x1b[0;${code}m%}${text}`,
};

function emitSegments(segments: Segment[], shell: Shell): string {
  const pieces = [...new Set(segments)].map((name) => {
    if (name === 'ssh') return '\0';
    const [open, text, close] = SEGMENTS[name][shell];
    return open + PAINT[shell](SEGMENTS[name].color, text) + close;
  });
  // Whether this is an ssh login is settled at the start.
  const ssh = `\${SSH_CONNECTION:+${quote(PAINT[shell]('33', 'ssh'))}}`;
  const words = pieces
    .join('')
    .split('\0')
    .map((text) => text && quote(text));
  return lines(
    `_myshell_segments=${words.join(ssh)}`,
    // Else both would put their name in front of the prompt as well.
    segments.includes('env') && 'VIRTUAL_ENV_DISABLE_PROMPT=1; export CONDA_CHANGEPS1=false',
  );
}

function emitColor(color: string, builtOn: string | undefined): string {
  if (color !== 'auto') return `_myshell_color=${quote(color)}`;
  if (builtOn === undefined) return '_myshell_do auto_color';
  const isThere = `[[ \${MYSHELL_HOST:-$_myshell_machine} == ${quote(builtOn)} ]]`;
  return `_myshell_color=${quote(autoColor(shortName(builtOn)))}; ${isThere} || _myshell_do auto_color`;
}

function emitHooks({ git }: Prompt, shell: Shell, aside: Aside | undefined): string {
  const real = lines(sharedCode('prompt', shell), ownCode('each-prompt', shell));
  const choice = branch(git, (mode) =>
    mode === 'status'
      ? `${sharedCode('dirty-hook', shell)}\n_myshell_hook=_myshell_prompt_dirty`
      : `_myshell_hook=${aside ? '_myshell_first_prompt' : '_myshell_prompt'}`,
  );
  if (!aside) return lines(real, choice);
  // Silent, or a shell whose data dir was removed would complain at every prompt.
  const load = `${aside('prompt', withoutAliases(real, shell))} 2>/dev/null`;
  return lines(
    ownCode('first-prompt', shell),
    `function _myshell_prompt { set -- "\${1-$?}"; ${load} && _myshell_prompt "$1";}`,
    choice,
  );
}

/** `builtOn` is a host whose `auto` colour is worked out beforehand. */
export function emitPrompt(prompt: Prompt, shell: Shell, builtOn?: string, aside?: Aside): string {
  const code = lines(
    'if [[ $- == *i* ]]; then',
    branch(prompt.color, (color) => emitColor(color, builtOn)),
    branch(prompt.segments, (segments) => emitSegments(segments, shell)),
    ownCode('prompt', shell),
    emitHooks(prompt, shell, aside),
    'fi',
  );
  if (prompt.enabled.length === 1) return prompt.enabled[0]?.value ? code : '';
  const choice = branch(prompt.enabled, (enabled) => `_myshell_prompts=${enabled ? 'yes' : 'no'}`);
  return lines(choice, 'if [[ $_myshell_prompts == yes ]]; then', code, 'fi');
}
