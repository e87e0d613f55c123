// Replays each module's recording, in the config's order.
import type { Shell } from '../../config/paths.js';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { digest } from '../../lib/digest.js';
import { quote } from '../../lib/quote.js';
import type { Lazy, Recording } from '../../modules/recording.js';
import { editCode, type ListEdit } from '../../modules/replay.js';
import type { Target } from '../emit/target.js';
import { lines, undoneBy } from '../emit/words.js';
import { stubbed } from '../shell-function.js';
import type { Section } from './section.js';
import { defineStubs } from './stubs.js';

// A folder of PATH that a version manager swaps for another.
const VERSION = /^(v?\d+(\.\d+)+.*|current)$/;

const idOf = (...parts: unknown[]): string => digest(JSON.stringify(parts)).slice(0, 8);

export const modules: Section = {
  title: 'modules',
  emit(plan, target) {
    const stubs = stubbed(plan.functions, target.shell);
    const own = plan.modules[target.shell].filter((one) => !('rc' in one));
    const edits = own.some((one) => one.load === 'lazy' && one.replay.edits.length > 0);
    return lines(
      edits && target.include('lists'),
      own.map((one) =>
        lines(
          emitModule(one, target),
          defineStubs(
            stubs.filter(({ module }) => module === one.name),
            target,
          ),
        ),
      ),
    );
  },
};

/** One module, without its stubs. */
export function emitModule(recording: Recording, target: Target): string {
  if (recording.load === 'eager') {
    return once(
      idOf(recording.script, recording.watch),
      emitEager(recording.script, recording.printed !== '', target.shell),
    );
  }
  if (recording.load !== 'lazy') return '';
  const { edits, state, aliases, completions } = recording.replay;
  const own = edits.filter(({ name }) => name === 'FPATH').map(editCode);
  return lines(
    once(idOf(recording.name, recording.replay), lines(emitEnvironment(recording), own, state)),
    aliases.map(([, code]) => code),
    undoneBy(
      'unalias --',
      aliases.map(([name]) => name),
    ),
    target.interactive(lines(completions)),
  );
}

/** Code that a reload, or a second `source ~/.bashrc`, does not run again. */
function once(id: string, code: string): string {
  return code && `if [[ \${_myshell_modules-} != *${id}* ]]; then\n_myshell_modules+=${id}\n${code}\nfi`;
}

function emitEager(script: string, prints: boolean, shell: Shell): string {
  const source = `. ${quote(script)}`;
  const quiet = `${source} >/dev/null 2>&1`;
  const load = prints ? quiet : `if [[ $- == *i* ]]; then ${source}; else ${quiet}; fi`;
  // A variable of its own, since the module may call a stub, and the runtime then loads in between.
  const { off, restore } = aliasSwitch(shell, '_myshell_aliased');
  return lines(off, `${load} || :`, restore);
}

// A shell that starts inside one where the module is at work keeps what it inherited: `nvm use` may
// have run there. A login shell can lose the folders and keep the variables, so PATH decides.
function emitEnvironment({ name, replay, stubs }: Lazy): string {
  const edits = replay.edits.filter((edit) => edit.name !== 'FPATH');
  if (edits.length + replay.exports.length === 0) return '';
  const id = idOf(name, edits, replay.exports);
  const added = edits.filter((edit) => edit.name === 'PATH' && edit.place !== 'out');
  const onPath = added.map((edit) => `:$PATH: == *:${familyOf(edit)}:*`).join(' || ');
  const replayed = `\${_myshell_inherited-} == *${id}*`;
  const isManager =
    added.length > 0 && (stubs !== undefined || added.some((edit) => familyOf(edit) !== quote(edit.dir)));
  const unlessSet = replay.exports.map(([variable, code]) => `[[ -n \${${variable}+set} ]] || ${code}`);
  return lines(
    `if [[ ${replayed}${onPath && ` && (${onPath})`} ]]; then :`,
    isManager && `elif [[ ${onPath} ]]; then\n${lines(unlessSet) || ':'}`,
    'else',
    edits.map(emitEdit),
    replay.exports.map(([, code]) => code),
    `export _myshell_inherited="\${_myshell_inherited-}${id}"`,
    'fi',
  );
}

/** The usual edit, a new folder in front of PATH, needs no function. */
function emitEdit(edit: ListEdit): string {
  if (edit.name !== 'PATH' || edit.place !== 'front') return editCode(edit);
  const dir = quote(edit.dir);
  return `[[ -n \${PATH-} && :$PATH: != *:${dir}:* ]] && PATH=${dir}:$PATH || ${editCode(edit)}`;
}

/** A pattern for the folder, in any version. */
function familyOf({ dir }: ListEdit): string {
  return dir.split('/').some((part) => VERSION.test(part))
    ? dir
        .split('/')
        .map((part) => (VERSION.test(part) ? '*' : part && quote(part)))
        .join('/')
    : quote(dir);
}
