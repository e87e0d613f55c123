import { autoColor } from '../../config/colors.js';
import { type Shell, shortName } from '../../config/paths.js';
import type { Segment } from '../../config/schema.js';
import { quote } from '../../lib/quote.js';
import type { Target } from '../emit/target.js';
import { lines } from '../emit/words.js';
import type { Plan } from '../plan.js';
import { includePromptHooks } from './hooks.js';
import type { Section } from './section.js';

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

/** The `auto` colour of the host that builds the init is worked out beforehand. */
function emitColor(color: string, { host }: Plan, target: Target): string {
  if (color !== 'auto') return `_myshell_color=${quote(color)}`;
  const name = target.kind === 'exported' ? '' : shortName(host.alias ?? host.name);
  return target.code('init/auto-color', { HOST: quote(name), COLOR: quote(autoColor(name)) });
}

export const prompt: Section = {
  title: 'prompt',
  emit(plan, target) {
    const { enabled, color, segments, git } = plan.prompt;
    if (!enabled.some(({ value }) => value)) return '';
    const code = lines(
      target.byHost(color, (one) => emitColor(one, plan, target)),
      target.byHost(segments, (names) => emitSegments(names, target.shell)),
      target.code('init/prompt'),
      target.code('init/each-prompt'),
      target.byHost(git, (mode) =>
        mode === 'status' ? '_myshell_prompt_hooks+=(_myshell_prompt_marks)' : '',
      ),
    );
    return lines(
      includePromptHooks(target),
      target.interactive(target.byHost(enabled, (isOn) => (isOn ? code : ''))),
    );
  },
};
