// Whether what code did in one place may be replayed there.
import { basename } from 'node:path';
import { lastWords } from '../clean-shell.js';
import { knownByFunctions } from '../known.js';
import type { Observed, Traced } from '../observe.js';
import { isSourcing } from '../ran.js';
import { namesIn, valueIn } from '../snapshot.js';
import { whyNotByResult, whyNotByTrace } from '../unrepeatable.js';
import { looksForTerminal, PER_SESSION, usesValue } from './conditions.js';
import { hasTerminal, type Request } from './request.js';

// Programs that only answer, or keep a cache. Any other that is not run for its output is run for its effect.
const HARMLESS =
  /^(g?(awk|ls|sed|grep|diff)|[ef]grep|colorls|cat|cmp|cut|tr|sort|uniq|head|tail|wc|rev|xargs|find|stat|uname|id|env|tty|stty|tput|locale|getent|(base|dir)name|readlink|realpath|dircolors|mkdir|mktemp|rm|rmdir|mv|cp|ln|chmod|touch|tee|git|manpath|infocmp|whoami|logname|hostname|which|expr|seq|tac|nproc|getconf|sw_vers)$/;
const ONLY_ASKS = /\b(complet\w*|rehash|version|help|init|env|which|hook)\b| -[Vvh]$/;
// What `tput sgr0` prints. A replay prints it too.
const COLOURS = /\x1b\(B|\x1b\[[\d;]*m|\x0f/g;
const OWN_FILE = /funcsourcetrace\[1\]|functions_source\[\$0\]/;

export function whyNotHereByTrace(traced: Traced, request: Request): string | undefined {
  const { state, loader } = request;
  const { ran, inputs } = traced;
  const lines = ran.sources.flatMap((source) => source.ran).join('\n');
  const session = namesIn(state, 'variable').find(
    (name) => PER_SESSION.test(name) && name !== 'GPG_TTY' && usesValue(name, lines),
  );
  const effect = ran.commands.find(
    ({ words: [name = '', ...args], depth }) =>
      depth <= Number(loader.shell === 'zsh') &&
      ran.programs.has(name) &&
      !HARMLESS.test(basename(name)) &&
      !ONLY_ASKS.test(` ${args.join(' ')}`),
  );
  if (
    ran.commands.some(
      (one) => one.words[0] === '_myshell_do' || (isSourcing(one) && /myshell\/init\./.test(one.text)),
    )
  )
    return 'it uses myshell itself, or a function that loads on first use';
  if (ran.commands.length === 0) return `it cannot be traced in this ${loader.shell}`;
  if (!inputs.looksAround && ran.commands.some(({ text }) => text.includes(traced.trial.own.cwd)))
    return 'it looks at the current folder';
  if (looksForTerminal(ran) && !(hasTerminal(request) && traced.trial.own.terminal))
    return 'it looks for a terminal, and has none at its line';
  if (session) return `what it does depends on ${session}, which differs from session to session`;
  return (
    whyNotByTrace(traced) ??
    (effect && `it runs ${basename(effect.words[0] ?? '')}, which may act outside the shell`)
  );
}

export function whyNotHere(observed: Observed): string | undefined {
  const { trial, changes } = observed;
  const { terminal } = trial.own;
  const output = (trial.stdout + trial.stderr).replace(COLOURS, '').replace(/\r/g, '');
  if (output !== '')
    return `it prints as it loads${lastWords(output.replaceAll(`${trial.own.folder}/code:`, 'line '))}`;
  const perTerminal = knownByFunctions(namesIn(changes, 'function')).find(
    (known) => known.perTerminal,
  )?.perTerminal;
  const asking = changes.find(({ kind, text = '' }) => kind === 'function' && OWN_FILE.test(text));
  const named = namesIn(changes, 'variable').find((name) => {
    const value = valueIn(trial.after, name) ?? '';
    return value.includes('not a tty') || (terminal !== '' && value !== terminal && value.includes(terminal));
  });
  if (named) return `${named} differs from shell to shell`;
  return (
    perTerminal?.why ?? whyNotByResult(observed) ?? (asking && `${asking.name} asks which file it is in`)
  );
}
