// What is no problem, but worth knowing.
import { loadConfig } from '../../config/load.js';
import { valueAt } from '../../config/shape.js';
import { Interrupted } from '../../lib/signals.js';
import { promptReplaced, shellWithReplacedPrompt } from '../setup/config.js';
import { unusedModules } from '../setup/unused.js';
import type { Trial } from '../starts/report.js';
import { usedShells } from './startup.js';

export async function tips(trials: Trial[], timeout: number): Promise<string[]> {
  try {
    const replaced = await shellWithReplacedPrompt(trials, timeout);
    return [
      ...shellTip(),
      ...(replaced ? [promptReplaced(replaced)] : []),
      ...unusedModules(usedShells(), trials),
    ];
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    // A broken config is among the findings.
    return [];
  }
}

/** Whoever has the key, even as `false`, has chosen. */
function shellTip(): string[] {
  const { merged, hosts } = loadConfig();
  const layers = [merged, ...hosts.map(([, settings]) => settings)];
  return layers.every((settings) => valueAt(settings, ['shell']) === undefined)
    ? ['For better history, keys and completion, run "myshell config set shell true".']
    : [];
}
