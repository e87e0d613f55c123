// An export is one array of texts, and a line that runs the first. So each shell parses only its own
// code, a file is parsed at its first call, and a shell that has loaded the export can write it again.
import { join } from 'node:path';
import type { Shell } from '../../config/paths.js';
import { encodeName } from '../../lib/bytes.js';
import { quote } from '../../lib/quote.js';
import { emitPrompt } from '../emit/prompt.js';
import { BEGIN, emitEnd } from '../emit/sections.js';
import { emitAliases, emitColors, emitEnv, emitPath } from '../emit/settings.js';
import { emitCompletes, emitOwnStubs, emitStubs, emitUnits, stubbed } from '../emit/stubs.js';
import { lines } from '../emit/words.js';
import { exportCode, ownCode, runtimeCode, withoutAliases } from '../runtime.js';
import type { Carried } from './files.js';
import type { ExportPlan } from './plan.js';

export const HEADER = '# Exported by myshell. Source it in bash or zsh.\n';

// The parts are: the choice of a shell, the init for bash, that for zsh, and then the files.
const FIRST_FILE = 3;

const run = (index: number): string => `\\eval "\${_myshell_parts[@]:${index}:1}"`;

export function emitExport(plan: ExportPlan): Buffer {
  const otherShells = '[ -n "${BASH_VERSION-}${ZSH_VERSION-}" ] || return 0';
  return encodeName(`${HEADER}${otherShells}\n${emitParts(plan)}\n${run(0)}\n`);
}

export function emitParts(plan: ExportPlan): string {
  // zsh parses all of an eval before it runs the line that turns aliases off.
  const [aliasesOff = '', ...zsh] = emitShell(plan, 'zsh').split('\n');
  const choice = `if [[ -z \${ZSH_VERSION-} ]]; then ${run(1)}; else ${aliasesOff}; ${run(2)}; fi`;
  const parts = [choice, emitShell(plan, 'bash'), zsh.join('\n'), ...plan.files.map(({ text }) => text)];
  return lines(
    'function _myshell_unpack {',
    // In a multibyte locale, bash's time grows with the square of the quotes in a word.
    '\\local LC_ALL=C',
    '_myshell_parts=(',
    // _myshell_print_parts relies on the newline.
    parts.map((part) => quote(part.includes('\n') ? part : `${part}\n`)),
    ')',
    '}',
    '\\_myshell_unpack; \\unset -f _myshell_unpack',
  );
}

function emitShell(plan: ExportPlan, shell: Shell): string {
  const names = new Map(plan.files.map(({ seen, name }) => [seen.path, name]));
  const code = lines(
    `_myshell_shell=${shell}`,
    exportCode('before', shell),
    ownCode('start', shell),
    runtimeCode(shell),
    exportCode('runtime', shell),
    emitIndex(plan.files),
    BEGIN,
    emitColors(),
    emitEnv(plan.env),
    emitPath(plan.path, shell),
    emitUnits(plan, shell, (file) => names.get(file) ?? ''),
    emitRealTools(plan, shell),
    emitStubs(plan, shell),
    emitOwnStubs(plan, shell),
    emitCompletes(plan.functions, shell),
    emitAliases(plan.aliases),
    emitPrompt(plan.prompt, shell),
    exportCode('after', shell),
    emitEnd(shell),
  );
  return withoutAliases(code, shell);
}

/** Where the host has a myshell of its own, a fallback gives way to the tool. */
function emitRealTools({ functions }: ExportPlan, shell: Shell): string {
  const lazies = stubbed(functions, shell).filter(
    ({ kind, plugin, unit }) =>
      kind === 'lazy' && !plugin?.fallback.some((file) => join(plugin.root, file) === unit?.file.path),
  );
  return `[[ ! -r \${_myshell_cli-} ]] || _myshell_lazies=${quote(lazies.map(({ name }) => name).join(' '))}`;
}

function emitIndex(files: Carried[]): string {
  const cases = files.map(({ name }, index) => `${quote(name)}) _myshell_part=${FIRST_FILE + index} ;;`);
  return lines('function _myshell_has_part {', 'case $1 in', cases, '*) return 1 ;;', 'esac', '}');
}
