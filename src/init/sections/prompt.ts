import { autoColor } from '../../config/colors.js';
import { shortName } from '../../config/paths.js';
import { quote } from '../../lib/quote.js';
import type { Target } from '../emit/target.js';
import { lines } from '../emit/words.js';
import type { Plan } from '../plan.js';
import { emitClassic } from '../prompt/classic.js';
import { emitLayout } from '../prompt/layout.js';
import { includePromptHooks } from './hooks.js';
import type { Section } from './section.js';

/** The `auto` colour of the host that builds the init is worked out beforehand. */
function emitColor(color: string, { host }: Plan, target: Target): string {
  if (color !== 'auto') return `_myshell_color=${quote(color)}`;
  const name = target.kind === 'exported' ? '' : shortName(host.alias ?? host.name);
  return target.code('prompt/auto-color', { HOST: quote(name), COLOR: quote(autoColor(name)) });
}

/** The prompt's code, whether or not it is switched on. */
export function emitPrompt(plan: Plan, target: Target): string {
  const { color, layout, git } = plan.prompt;
  return lines(
    target.byHost(color, (one) => emitColor(one, plan, target)),
    target.code('prompt/take-over'),
    layout ? emitLayout(layout, git, plan.sources, target) : emitClassic(plan.prompt, target),
  );
}

export const prompt: Section = {
  title: 'prompt',
  emit(plan, target) {
    const { enabled } = plan.prompt;
    if (!enabled.some(({ value }) => value)) return '';
    // The code is long, so it stands once, whatever the number of hosts.
    const code = emitPrompt(plan, target);
    const switched = (): string =>
      target.code('prompt/by-host', {
        SWITCH: target.byHost(enabled, (isOn) => `_myshell_has_prompt=${isOn ? '1' : "''"}`),
        CODE: code,
      });
    return lines(
      includePromptHooks(target),
      target.interactive(enabled.every(({ value }) => value) ? code : switched()),
    );
  },
};
