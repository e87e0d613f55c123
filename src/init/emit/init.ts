// The three shapes of an init: one that renews itself, bash's quicker form of that, and one that stands alone.
import { basename, dirname, join } from 'node:path';
import { configDir, dataDir, machineDir, type Shell } from '../../config/paths.js';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { quote } from '../../lib/quote.js';
import { CLI } from '../launchers.js';
import type { Plan } from '../plan.js';
import { ownCode, runtimeCode, withoutAliases } from '../runtime.js';
import type { Stamps } from '../stamps.js';
import type { Aside } from './aside.js';
import { emitFresh, emitWatch, isStale } from './fresh.js';
import { emitBody, emitTail } from './sections.js';
import { emitUnits } from './stubs.js';
import { lines } from './words.js';

/** What a build puts on disk for an init. */
export interface Support {
  stamps: Stamps;
  /** Stores a file in the runtime folder, and gives its path. */
  store: (name: string, content: string) => string;
  /** The path from which the shell is to read a plugin's file. */
  locate: (file: string) => string;
}

const HEADER = '# Built by myshell.\n';

// Succeeds where _myshell_next names a newer init. A shared home may lie elsewhere on this host.
const RENEW = `{ [[ -r $_myshell_runtime ]] || _myshell_runtime=\${XDG_DATA_HOME:-~/.local/share}/myshell/runtime/\${_myshell_runtime##*/}
_myshell_lib=\${_myshell_runtime%/*}; [[ -r $_myshell_runtime ]] && _myshell_do renew; }`;

/** It is one command, with no `return`, since it may be given to eval. */
export function emitInit(plan: Plan, shell: Shell, support: Support): string {
  const code = lines(
    emitHead(plan, shell, support),
    `if { ${isStale(support.stamps, shell)}; } && ${RENEW}; then . "$_myshell_next"; else`,
    emitBody(plan, shell),
    emitTail(plan, shell),
    'fi',
  );
  return HEADER + withoutAliases(code, shell);
}

/** What .bashrc sources. bash is quickest with many small commands, so aliases stay off until the tail. */
export function emitBashInit(plan: Plan, support: Support): string {
  // A variable of its own, since the runtime may load in between.
  const { off, restore } = aliasSwitch('bash', '_myshell_expands');
  const aside: Aside = (name, code) => `. "$_myshell_lib"/${basename(support.store(`${name}.bash`, code))}`;
  return lines(
    HEADER + off,
    emitHead(plan, 'bash', support),
    // Ctrl-C during a rebuild must not leave them off.
    `if ${isStale(support.stamps, 'bash')}; then ${restore}`,
    `if ${RENEW}; then . "$_myshell_next"; return; fi; builtin shopt -u expand_aliases; fi`,
    emitBody(plan, 'bash', aside),
    `{ ${restore}`,
    emitTail(plan, 'bash'),
    '}\n',
  );
}

/** For a home that cannot be written to. It holds the runtime, and is never stale. */
export function emitLoneInit(plan: Plan, shell: Shell): string {
  const code = lines(
    `_myshell_runtime=inline _myshell_data=${quote(dataDir())}`,
    ownCode('start', shell),
    emitRuntime(plan, shell, (file) => file),
    'function _myshell_fresh { :; }',
    emitBody(plan, shell),
    emitTail(plan, shell),
  );
  return HEADER + withoutAliases(code, shell);
}

/** What the staleness test and a renewal need. */
function emitHead(plan: Plan, shell: Shell, { stamps, store, locate }: Support): string {
  const runtime = lines(
    '_myshell_data=${_myshell_lib%/*}',
    emitRuntime(plan, shell, locate),
    emitFresh(stamps, shell),
  );
  const file = store(`runtime.${shell}`, withoutAliases(runtime, shell));
  return lines(
    `_myshell_lib=${quote(dirname(file))} _myshell_runtime=$_myshell_lib/${basename(file)}`,
    ownCode('start', shell),
    emitWatch(stamps, shell),
  );
}

/** The runtime, with all the data that only it needs. */
function emitRuntime(plan: Plan, shell: Shell, locate: Support['locate']): string {
  const completions = join(machineDir(), `completions.${shell}`);
  const variables = Object.entries({
    shell,
    config: configDir(),
    completions,
    node: process.execPath,
    cli: CLI,
  });
  const assignments = variables.map(([name, value]) => `_myshell_${name}=${quote(value)}`);
  return lines(assignments.join(' '), emitUnits(plan, shell, locate), runtimeCode(shell));
}
