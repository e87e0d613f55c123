// An export is one array of texts, and a line that runs the first. So each shell parses only its own
// code, a file is parsed at its first call, and a shell that has loaded the export can write it again.
import { join } from 'node:path';
import type { Shell } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { encodeName } from '../../lib/bytes.js';
import { quote } from '../../lib/quote.js';
import { emitMachine, emitInit } from '../emit/init.js';
import { emitRuntime } from '../emit/runtime.js';
import { Target } from '../emit/target.js';
import { lines, lookupTable } from '../emit/words.js';
import { stubbed } from '../shell-function.js';
import type { ExportPlan } from './plan.js';

export const HEADER = '# Exported by myshell. Source it in bash or zsh.\n';

// The parts are: the choice of a shell, the init for bash, that for zsh, and then those that have names.
const FIRST_FILE = 3;
const LOAD = '\\eval "${_myshell_parts[@]:0:1}"';

const start = (): string => HEADER + shellFile('export/start.sh');

export function emitExport(plan: ExportPlan): Buffer {
  return encodeName(`${start()}\n${emitParts(plan)}\n${LOAD}\n`);
}

export function emitParts(plan: ExportPlan): string {
  const [aliasesOff = '', ...zsh] = emitShell(plan, 'zsh').split('\n');
  const choice = shellFile('export/choose.sh', { ALIASES_OFF: aliasesOff });
  const parts = [choice, emitShell(plan, 'bash'), zsh.join('\n'), ...namedParts(plan).values()];
  // _myshell_print_parts relies on the newline.
  const words = parts.map((part) => quote(part.includes('\n') ? part : `${part}\n`));
  return shellFile('export/unpack.sh', { PARTS: lines(words) });
}

function emitShell(plan: ExportPlan, shell: Shell): string {
  const names = new Map(plan.files.map(({ seen, name }) => [seen.path, name]));
  const target = new Target(plan.sources, shell, 'exported');
  const runtime = lines(
    emitMachine(plan, target),
    emitRuntime(plan.functions, target, ({ path }) => quote(names.get(path) ?? '')),
    target.code('export/runtime', { PARTS: emitIndex(plan), LAZIES: withoutFallbacks(plan, shell) }),
    target.code('export/again', { START: quote(start()), LOAD: quote(LOAD) }),
  );
  const head = lines(
    target.code('export/before'),
    target.code('init/inline-head', { KIND: target.kind, RUNTIME: runtime }),
  );
  return emitInit(plan, target, head);
}

function withoutFallbacks({ functions }: ExportPlan, shell: Shell): string {
  const lazies = stubbed(functions, shell).filter(
    ({ kind, plugin, unit }) =>
      kind === 'lazy' && !plugin?.fallback.some((file) => join(plugin.root, file) === unit?.file.path),
  );
  return quote(lazies.map(({ name }) => name).join(' '));
}

function namedParts({ files, parts }: ExportPlan): Map<string, string> {
  return new Map([...files.map(({ name, text }) => [name, text] as const), ...Object.entries(parts)]);
}

function emitIndex(plan: ExportPlan): string {
  const rows = [...namedParts(plan).keys()].map((name, index): [string, string] => [
    name,
    `_myshell_part=${FIRST_FILE + index}`,
  ]);
  return lookupTable('$1', rows, 'return 1');
}
