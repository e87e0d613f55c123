// The classic prompt with no other key set: a PS1 that is written once, and a short hook. It must look as
// themes/classic.yaml does.
import type { Shell } from '../../config/paths.js';
import type { Segment } from '../../config/schema.js';
import { quote } from '../../lib/quote.js';
import type { Target } from '../emit/target.js';
import { lines } from '../emit/words.js';
import type { Prompt } from './plan.js';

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

const SET_BY_HOOK: Segment[] = ['git', 'env', 'duration'];

// The marks around an escape tell the shell that it takes no room.
const PAINT: Record<Shell, (code: string, text: string) => string> = {
  bash: (code, text) => ` \\[\\e[0;${code}m\\]${text}`,
  zsh: (code, text) => ` %{\x1b[0;${code}m%}${text}`,
};

/** Else a virtualenv and conda would put their name in front of the prompt as well. */
export const CLAIM_ENV = 'VIRTUAL_ENV_DISABLE_PROMPT=1; export CONDA_CHANGEPS1=false';

/** Until the hook has run, which it never does where PROMPT_COMMAND is read-only, a subshell does its work. */
function withoutHook(names: Segment[]): string {
  return `\${_myshell_hooked-\`_myshell_do print_unhooked $? ${names.join(' ')}\`\${PWD:0:_myshell_began=0}}`;
}

function emitSegments(segments: Segment[], shell: Shell): string {
  const names = [...new Set(segments)];
  const hooked = shell === 'bash' ? names.filter((name) => SET_BY_HOOK.includes(name)) : [];
  const pieces = names.map((name) => {
    if (name === 'ssh') return '\0';
    const [open, text, close] = SEGMENTS[name][shell];
    const before = name === hooked[0] ? withoutHook(hooked) : '';
    return before + open + PAINT[shell](SEGMENTS[name].color, text) + close;
  });
  // Whether this is an ssh login is settled at the start.
  const ssh = `\${SSH_CONNECTION:+${quote(PAINT[shell]('33', 'ssh'))}}`;
  const words = pieces
    .join('')
    .split('\0')
    .map((text) => text && quote(text));
  return lines(`_myshell_segments=${words.join(ssh)}`, names.includes('env') && CLAIM_ENV);
}

export function emitClassic({ segments, git }: Prompt, target: Target): string {
  return lines(
    target.byHost(segments, (names) => emitSegments(names, target.shell)),
    target.code('prompt/classic'),
    target.byHost(git, (mode) => (mode === 'status' ? target.code('prompt/marks') : '')),
  );
}
