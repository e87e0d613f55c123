// Whether a module does the same in every shell, so that one recording from a clean shell will do.
import { isPlainFunctionName } from '../lib/script/outline.js';
import type { Observed } from './observe.js';
import { ownChanges } from './replay.js';
import type { Item } from './snapshot.js';
import { whyNotByResult, whyNotByTrace } from './unrepeatable.js';

const HOOK_VARIABLE =
  /^(PROMPT_COMMAND|PS0|(precmd|preexec|chpwd|periodic|zshaddhistory|zshexit|zsh_directory_name)_functions)$/;
const HOOK_FUNCTION = /^(precmd|preexec|chpwd|periodic|zshaddhistory|zshexit|TRAP[A-Z]+)$/;
const PROMPT_VARIABLE = /^(R?PS[1-4]|R?PROMPT\d?|prompt)$/;
const SESSION_VARIABLE = /^(SSH_AUTH_SOCK|SSH_AGENT_PID|GPG_TTY|DBUS_SESSION_BUS_ADDRESS)$/;
const READS_SESSION =
  /\$\{?\+?(SSH_(?:TTY|CLIENT|CONNECTION|AUTH_SOCK)|TMUX|STY|(?:WAYLAND_)?DISPLAY|TERM(?:_PROGRAM)?|COLORTERM|INSIDE_EMACS)\b/;
const OWN_FILE = /BASH_SOURCE|%[xN]\b|funcsourcetrace|functions_source/;
const NEEDS_TERMINAL = /(\[|test) +(! +)?-t +[012]\b|-o +zle\b|options\[zle\]|\$TTY\b/;
const LISTS_OTHERS = /^(alias( -[pL])?|complete( -p)?|zle -la?)$/;

/** Why a module must be loaded in its place at start, or undefined where a replay gives the same anywhere. */
export function whyEager(observed: Observed): string | undefined {
  const { ran, inputs } = observed;
  const reason = ownChanges(observed).map(reasonIn).find(Boolean);
  if (reason) return reason;
  const lines = ran.sources.flatMap((source) => source.ran).join('\n');
  const session = READS_SESSION.exec(lines)?.[1];
  if (NEEDS_TERMINAL.test(lines) || [...ran.programs.values()].some((file) => file.endsWith('/tty')))
    return 'it looks for a terminal as it loads';
  if (session) return `what it does depends on ${session}, which differs from session to session`;
  if (ran.commands.some(({ words }) => LISTS_OTHERS.test(words.join(' '))))
    return 'it builds on what other code has defined';
  if (ran.commands.some(({ text }) => /^(builtin )?bind(key)? /.test(text))) return 'it binds keys';
  const looksAround = inputs.nearby.length > 0 || inputs.tested.some(([, path]) => /^\.\w/.test(path));
  return (
    whyNotByTrace(observed) ??
    whyNotByResult(observed) ??
    (looksAround ? 'it looks at the current folder' : undefined)
  );
}

function reasonIn({ kind, name, text = '' }: Item): string | undefined {
  if (kind === 'widget') return 'it defines widgets';
  if (kind === 'binding') return 'it binds keys';
  if (kind === 'trap') return 'it sets traps';
  if (kind === 'setting' && name.startsWith('flags of ')) return 'it sets exported functions';
  if (kind === 'variable' && HOOK_VARIABLE.test(name)) return `it adds a hook to ${name}`;
  if (kind === 'variable' && PROMPT_VARIABLE.test(name)) return 'it sets the prompt';
  if (kind === 'value' && (SESSION_VARIABLE.test(name) || text.includes('not a tty')))
    return `${name} differs from shell to shell`;
  if (kind !== 'function') return undefined;
  if (HOOK_FUNCTION.test(name)) return `it defines the hook ${name}`;
  if (!isPlainFunctionName(name)) return `no stub can be named ${name}`;
  return OWN_FILE.test(text) ? `${name} asks which file it is in` : undefined;
}

/** Whether to source it takes less time than a loader takes to test its conditions. */
export function isQuick({ ran }: Observed): boolean {
  const commands = ran.commands.filter(({ text }) => text);
  const size = ran.sources.reduce((all, { file, text }) => all + (file ? text.length : 0), 0);
  return (
    ran.programs.size === 0 &&
    // zsh reads all of PATH for this table.
    !ran.sources.some((source) => source.ran.some((line) => line.includes('commands['))) &&
    commands.every(({ depth }) => depth === 0) &&
    commands.length < 300 &&
    size < 16_000
  );
}

// In bash these set PS1 only from their hook.
const THEME_HOOK =
  /^(starship_precmd|prompt_\w+_(precmd|setup)|_omp_hook|_omp_precmd|_p9k_precmd|_lp_set_prompt|__lp_set_prompt|prompt_command)$/;

export function drawsPrompt({ changes, trial }: Observed): boolean {
  const was = trial.before.get('value PS1')?.text ?? '';
  // conda and a virtualenv only put a name in front of the prompt that there is.
  const replaces = ({ kind, name, text = '' }: Item): boolean =>
    kind === 'value' && name === 'PS1' && !(was && text.includes(was));
  return changes.some((item) => replaces(item) || (item.kind === 'function' && THEME_HOOK.test(item.name)));
}
