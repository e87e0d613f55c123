import { casesByName } from '../../config/hosts.js';
import { quote } from '../../lib/quote.js';
import { call, lines } from '../emit/words.js';
import { stubbed } from '../shell-function.js';
import type { Section } from './section.js';

/** Early, since a module may call zsh's `compdef`. */
export const tab: Section = {
  title: 'Tab',
  emit: (_plan, target) => target.code('init/tab'),
};

/** The commands whose Tab is ours. Those in `_myshell_completers`, as NAME=FUNCTION, ask a function. */
export const completers: Section = {
  title: 'complete',
  emit({ config, functions }, target) {
    const mine = stubbed(functions, target.shell);
    const known = mine.filter(({ kind, unit, plugin }) =>
      kind === 'tool' ? plugin?.state === 'on' : unit?.file.completes,
    );
    // A tool's completer is asked beside its fixed words: see emit/completions.ts.
    const ofPlugins = mine.flatMap(({ name, kind, plugin }) =>
      kind === 'lazy' && plugin?.complete[name] ? completeWith(name, plugin.complete[name]) : [],
    );
    const ofUser = [...casesByName(config, ({ complete }) => complete)].map(([name, cases]) =>
      target.byHost(cases, (completer) => completeWith(name, completer)),
    );
    const register = call('_myshell_register_tab', ['myshell', ...known.map(({ name }) => name)]);
    return target.interactive(lines("_myshell_completers=''", register, ofPlugins, ofUser));
  },
};

function completeWith(name: string, completer: string): string {
  return `_myshell_completers+=${quote(` ${name}=${completer}`)}; _myshell_register_tab ${quote(name)}`;
}
