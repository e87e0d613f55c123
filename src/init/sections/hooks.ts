import { casesOf } from '../../config/hosts.js';
import { quoteAll } from '../../lib/quote.js';
import type { HookKind } from '../../plugins/manifest.js';
import type { Target } from '../emit/target.js';
import { lines } from '../emit/words.js';
import type { Plan } from '../plan.js';
import type { Section } from './section.js';

const KINDS = ['cd', 'prompt', 'command'] as const;

/** For a section that adds to `_myshell_prompt_hooks`. */
export function includePromptHooks(target: Target): string {
  return target.include('init/hooks');
}

/** For a section that adds to `_myshell_command_hooks`. In bash these cost two forks for each command line. */
export function includeCommandHooks(target: Target): string {
  return lines(includePromptHooks(target), target.include('init/command-hooks'));
}

/** Plugins' hooks run before the user's. */
export const hooks: Section = {
  title: 'hooks',
  emit(plan, target) {
    const additions = KINDS.map((kind) => {
      const add = (commands: string[]): string =>
        commands.length > 0 ? `_myshell_on_${kind}+=(${quoteAll(commands)})` : '';
      const cases = casesOf(plan.config, (layer) => layer.hooks && layer.hooks[kind]);
      return lines(add(pluginHooks(plan, kind, target)), target.byHost(cases, add));
    });
    if (additions.every((code) => code === '')) return '';
    const lists = KINDS.map((kind) => `_myshell_on_${kind}=()`).join(' ');
    return lines(
      additions[KINDS.indexOf('command')] ? includeCommandHooks(target) : includePromptHooks(target),
      target.interactive(lines(lists, additions, target.code('init/user-hooks'))),
    );
  },
};

export const startHooks: Section = {
  title: "Plugins' start hooks",
  emit(plan, target) {
    const functions = pluginHooks(plan, 'start', target);
    return functions.length > 0 ? target.code('init/start-hooks', { FUNCTIONS: quoteAll(functions) }) : '';
  },
};

// A function that is in a file for the other shell, or has lost its name to the user's, is no hook here.
function pluginHooks({ plugins, functions }: Plan, kind: HookKind, { shell }: Target): string[] {
  return plugins.flatMap((plugin) =>
    (plugin.shellHooks[kind] ?? []).filter((hook) =>
      functions.some(
        (one) =>
          one.name === hook &&
          one.kind === 'lazy' &&
          one.plugin?.name === plugin.name &&
          !one.clash &&
          one.shells.includes(shell),
      ),
    ),
  );
}
