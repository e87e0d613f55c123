// Fills the skeleton, shell/init.sh: a head that depends on the kind of init, then the sections.
import type { Shell } from '../../config/paths.js';
import { quote } from '../../lib/quote.js';
import type { Plan } from '../plan.js';
import { SECTIONS } from '../sections/all.js';
import { emitRuntime } from './runtime.js';
import { Target } from './target.js';
import { lines } from './words.js';

export const HEADER = '# Built by myshell from your config. An edit here is lost at the next build.';

export function emitInit(plan: Plan, target: Target, head: string): string {
  const sections = SECTIONS.map(({ title, emit }) => {
    const code = emit(plan, target);
    return code && `\n# ${title}\n${code}`;
  });
  const body = lines(target.code('init/begin'), sections, '\n# The end', target.code('init/end'));
  return `${target.code('init', { HEAD: head, SECTIONS: body })}\n`;
}

/** For a home that cannot be written to. */
export function emitInlineInit(plan: Plan, shell: Shell): string {
  const target = new Target(plan.sources, shell, 'inline');
  const runtime = lines(
    emitPlaces(plan, target),
    emitMachine(plan, target),
    emitRuntime(plan.functions, target, ({ path }) => quote(path)),
  );
  return emitInit(plan, target, target.code('init/inline-head', { KIND: target.kind, RUNTIME: runtime }));
}

export function emitPlaces({ host }: Plan, target: Target): string {
  return target.code('places', {
    DATA: target.path(host.dataDir),
    CONFIG: target.path(host.configDir),
    NODE: target.path(host.node),
    CLI: target.path(host.cli),
  });
}

export function emitMachine({ host }: Plan, target: Target): string {
  const name = target.kind === 'exported' ? '"${HOSTNAME:-${HOST-}}"' : quote(host.name);
  return target.code('init/machine', { LAST_HOST_NAME: name });
}

/** An init as `eval` needs it. zsh parses all of an eval before it runs the line that turns aliases off. */
export function forEval(init: string, shell: Shell): string {
  const [aliasesOff = '', ...rest] = init.split('\n');
  return shell === 'bash' ? init : `${aliasesOff}\n\\eval ${quote(rest.join('\n'))}\n`;
}
