import { casesByName } from '../../config/hosts.js';
import { call, lines } from '../emit/words.js';
import type { Section } from './section.js';

// What xterm and tmux send after Escape, then rxvt and PuTTY, then the Linux console.
const FUNCTION_KEYS = [
  ['OP', '[11~', '[[A'],
  ['OQ', '[12~', '[[B'],
  ['OR', '[13~', '[[C'],
  ['OS', '[14~', '[[D'],
  ['[15~', '[[E'],
  ...[17, 18, 19, 20, 21, 23, 24].map((code) => [`[${code}~`]),
];

export const keys: Section = {
  title: 'keys',
  emit({ config }, target) {
    const bindings = [...casesByName(config, (layer) => layer.keys)].map(([name, cases]) =>
      target.byHost(cases, (command) => call('_myshell_bind_key', [command, ...sequencesOf(name)])),
    );
    if (bindings.every((code) => code === '')) return '';
    return target.interactive(lines(target.code('interactive/keys'), bindings));
  },
};

/** In the notation that both `bind` and `bindkey` read. */
function sequencesOf(name: string): string[] {
  if (/^ctrl-/i.test(name)) return [`\\C-${name.slice(-1).toLowerCase()}`];
  if (/^alt-/i.test(name)) return [`\\e${name.slice(-1).toLowerCase()}`];
  return (FUNCTION_KEYS[Number(name.slice(1)) - 1] ?? []).map((rest) => `\\e${rest}`);
}
