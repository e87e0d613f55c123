// A stub is a one-line function that stands for a real one until its first call.
import { quote, quoteAll } from '../../lib/quote.js';
import type { Target } from '../emit/target.js';
import { lines, undoneBy } from '../emit/words.js';
import { type ShellFunction, stubbed } from '../shell-function.js';
import type { Section } from './section.js';

export const pluginStubs: Section = {
  title: 'Plugins: their settings, and a stub for each function',
  emit({ functions, variables }, target) {
    const assignments = variables.map(
      ([name, value]) => `${name}=${Array.isArray(value) ? `(${quoteAll(value)})` : quote(value)}`,
    );
    const offered = stubbed(functions, target.shell)
      .filter(({ plugin }) => plugin)
      .map(({ name }) => target.code('init/unless-defined', { NAME: name, STUB: target.stub(name) }));
    return lines(
      assignments,
      undoneBy(
        'unset',
        variables.map(([name]) => name),
      ),
      offered.length > 0 && `{\n${lines(offered)}\n} >/dev/null`,
      target.code('init/commands'),
    );
  },
};

export const ownStubs: Section = {
  title: 'functions/',
  emit: ({ functions }, target) =>
    defineStubs(
      stubbed(functions, target.shell).filter(({ plugin, module }) => !plugin && !module),
      target,
    ),
};

export function defineStubs(functions: ShellFunction[], target: Target): string {
  return lines(functions.map(({ name }) => target.stub(name)));
}
