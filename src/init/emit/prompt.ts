import { AUTO_COLORS, autoColor } from '../../config/colors.js';
import type { Shell } from '../../config/paths.js';
import type { Segment } from '../../config/schema.js';
import { quote } from '../../lib/quote.js';
import type { Prompt } from '../plan.js';
import { ownCode, sharedCode } from '../runtime.js';
import { undoneBy } from './settings.js';
import { branch, lines } from './words.js';

/** How a shell shows a segment: what goes before it, its text, and what goes after. */
type Form = [open: string, text: string, close: string];

const whenSet = (variable: string, text = `\${${variable}}`): Form => [`\${${variable}:+`, text, '}'];
const inPsvar = (index: number, text = `%${index}v`): Form => [`%(${index}V.`, text, '.)'];

const SEGMENTS: Record<Exclude<Segment, 'ssh'>, { color: string } & Record<Shell, Form>> = {
  git: { color: '35', bash: whenSet('_myshell_git'), zsh: inPsvar(21) },
  env: { color: '36', bash: whenSet('_myshell_env', '(${_myshell_env})'), zsh: inPsvar(22, '(%22v%)') },
  jobs: { color: '34', bash: ['${_myshell_zero[\\j]-', 'jobs:\\j', '}'], zsh: ['%(1j.', 'jobs:%j', '.)'] },
  duration: { color: '33', bash: whenSet('_myshell_took'), zsh: inPsvar(23) },
  status: { color: '31', bash: ['${_myshell_zero[$?]-', 'exit:$?', '}'], zsh: ['%(?..', 'exit:%?', ')'] },
};

// The marks around an escape tell the shell that it takes no room.
const ESCAPE: Record<Shell, (code: string) => string> = {
  bash: (code) => `\\[\\e[${code}m\\]`,
  zsh: (code) => `%{\x1b[${code}m%}`,
};

/** One word: the segments as the shell's prompt escapes. */
function segmentsWord(segments: Segment[], shell: Shell, colored: boolean): string {
  const paint = (code: string, text: string): string =>
    colored ? ` ${ESCAPE[shell](code)}${text}${ESCAPE[shell]('0')}` : ` ${text}`;
  const words = [...new Set(segments)].map((name) => {
    if (name === 'ssh') return `\${_myshell_ssh:+${quote(paint('1;33', 'ssh'))}}`;
    const [open, text, close] = SEGMENTS[name][shell];
    return quote(open + paint(SEGMENTS[name].color, text) + close);
  });
  // With "" between them, since zsh's RC_QUOTES reads two single quotes in a row as one.
  return words.join('""') || "''";
}

function emitColor(color: string, builtOn: string | undefined): string {
  if (color !== 'auto') return `_myshell_color=${quote(color)}`;
  const compute = `_myshell_do auto_color ${AUTO_COLORS.join(' ')}`;
  if (builtOn === undefined) return compute;
  return `_myshell_color=${quote(autoColor(builtOn))}\n[[ $_myshell_short == ${quote(builtOn)} ]] || ${compute}`;
}

function emitSegments(segments: Segment[], shell: Shell): string {
  return lines(
    `_myshell_segments=${segmentsWord(segments, shell, true)} _myshell_plain=${segmentsWord(segments, shell, false)}`,
    // Else both would put their name in front of the prompt as well.
    segments.includes('env') && 'VIRTUAL_ENV_DISABLE_PROMPT=1; export CONDA_CHANGEPS1=false',
    segments.includes('env') && undoneBy('unset', ['VIRTUAL_ENV_DISABLE_PROMPT', 'CONDA_CHANGEPS1']),
  );
}

/** `builtOn` is the short name of a host whose `auto` colour is worked out beforehand. */
export function emitPrompt(prompt: Prompt, shell: Shell, builtOn?: string): string {
  if (!prompt.enabled.some(({ value }) => value)) return '';
  return lines(
    `_myshell_prompts=$-`,
    branch(prompt.enabled, (enabled) => (enabled ? '' : "_myshell_prompts=''")),
    'if [[ $_myshell_prompts == *i* ]]; then',
    sharedCode('prompt', shell),
    ownCode('prompt', shell),
    '_myshell_ssh=${SSH_CONNECTION-}${SSH_TTY-}',
    branch(prompt.color, (color) => emitColor(color, builtOn)),
    branch(prompt.segments, (segments) => emitSegments(segments, shell)),
    '_myshell_prompt_on "$_myshell_segments" "$_myshell_plain"',
    'fi',
  );
}

/** Goes after the user's own files, which may set hooks of their own. */
export const HOOK_PROMPT = '[[ -z ${_myshell_hook-} ]] || _myshell_hook_prompt';
