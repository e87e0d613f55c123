// The `shell` key. Each part is the file of that name in shell/*/interactive/.
import { type Case, casesOf } from '../../config/hosts.js';
import type { Config } from '../../config/load.js';
import { isMap, valueAt } from '../../config/shape.js';
import type { Target } from '../emit/target.js';
import { lines } from '../emit/words.js';
import { includePromptHooks } from './hooks.js';
import type { Section } from './section.js';

const PARTS = ['history', 'keymap', 'completion', 'colors', 'cd', 'terminal'];
const TERMINAL_PARTS = ['title', 'folder', 'marks'];

/** Before the modules and the user's own files, so that what those set wins. */
export const shell: Section = {
  title: 'shell',
  emit({ config }, target) {
    const whole = casesOf(config, (layer) => layer.shell).map(({ pattern, value }) => ({
      pattern,
      value: value ? 'on' : '',
    }));
    if (isNeverOn(whole)) return '';
    const terminalChoices = TERMINAL_PARTS.map((name) =>
      choose(name, casesAt(config, ['terminal', name]), target),
    );
    const parts = PARTS.map((name) =>
      onlyWith(name, casesAt(config, [name]), target.code(`interactive/${name}`), target),
    );
    const code = lines(target.code('interactive/begin'), terminalChoices, parts);
    return lines(
      includePromptHooks(target),
      target.include('interactive/capture'),
      target.interactive(onlyWith('shell', whole, code, target)),
    );
  },
};

/** What each host has at this path below `shell`: empty for off, `on`, or the value that is spelled out. */
function casesAt(config: Config, path: string[]): Case<string>[] {
  const cases = casesOf(config, (layer) => {
    // `true`, `false` or null further up drops all that earlier layers said below it.
    const above = path.map((_key, depth) => valueAt(layer.shell, path.slice(0, depth)));
    return above.some((value) => value !== undefined && !isMap(value)) ? null : valueAt(layer.shell, path);
  });
  return cases.map(({ pattern, value }) => {
    const isSpelledOut = typeof value === 'string' || typeof value === 'number';
    return { pattern, value: isSpelledOut ? String(value) : value === false ? '' : 'on' };
  });
}

function isNeverOn(cases: Case<string>[]): boolean {
  return cases.every(({ value }) => !value);
}

function choose(name: string, cases: Case<string>[], target: Target): string {
  return target.byHost(cases, (choice) => `_myshell_with_${name}=${choice}`);
}

function onlyWith(NAME: string, cases: Case<string>[], CODE: string, target: Target): string {
  if (isNeverOn(cases)) return '';
  return target.code('interactive/part', { NAME, CHOOSE: choose(NAME, cases, target), CODE });
}
