import { join } from 'node:path';
import { machineDir } from '../config/paths.js';
import { findProgram, run } from '../lib/programs.js';

/** Has zsh index its completions now. Otherwise the first Tab does, and takes a second. */
export async function prepareCompletionDump(): Promise<void> {
  const zsh = findProgram('zsh');
  const script = 'autoload -Uz compinit; compinit -i -d "$0"';
  if (zsh) await run(zsh, ['-fc', script, join(machineDir(), 'zcompdump')], { timeout: 30_000 });
}
