import { mkdirSync } from 'node:fs';
import { Flags } from '@oclif/core';
import { split } from 'shlex';
import { withConfigLock } from '../../config/change.js';
import { recordAsItIs } from '../../config/history.js';
import { layerFile } from '../../config/layer.js';
import { loadConfig } from '../../config/load.js';
import { configDir } from '../../config/paths.js';
import { findProgram, reasonOf, requireProgram, run } from '../../lib/programs.js';
import { warn } from '../../lib/warn.js';
import { Command } from '../../sdk/command.js';
import { Failure } from '../../sdk/errors.js';

export default class ConfigEdit extends Command {
  static override summary = 'Open the config in $VISUAL or $EDITOR, then check it';
  static override flags = { local: Flags.boolean({ summary: 'Edit config_local.yaml, for this host only' }) };
  static override examples = ['myshell config edit', 'EDITOR=nano myshell config edit --local'];

  async run(): Promise<void> {
    const { flags } = await this.parse(ConfigEdit);
    const chosen = process.env.VISUAL || process.env.EDITOR || '';
    const fallback = ['editor', 'nano', 'vi'].find((name) => findProgram(name)) ?? 'vi';
    const [editor = fallback, ...options] = findProgram(chosen) ? [chosen] : split(chosen);
    const file = layerFile(flags.local ? 'config_local' : 'config');
    const program = requireProgram(editor);
    // The lock is not held meanwhile: an editor may stay open for days.
    await withConfigLock(() => recordAsItIs(file));
    mkdirSync(configDir(), { recursive: true });
    const result = await run(program, [...options, file], { stdio: 'inherit' });
    await withConfigLock(() => recordAsItIs(file));
    if (result.failed) throw new Failure(`${editor} ${reasonOf(result)}.`);
    loadConfig().warnings.forEach(warn);
  }
}
