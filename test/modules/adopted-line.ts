// One line of an rc file with a loader in front, recorded without the rest of adopt.
import { mkdirSync } from 'node:fs';
import { onCleanup } from '@myshell/test/cleanup';
import { programOf, Sandbox } from '@myshell/test/sandbox';
import { interactive } from '@myshell/test/shells';
import { recordInPlace } from '../../src/inspect/adopt/rehearsal.js';
import { loaderFolder, loaderPath, readIndex, writeLoader } from '../../src/modules/in-place/loaders.js';

export class AdoptedLine extends Sandbox {
  /** `files` has `code`, which the line sources. The rc file reads `before` first, if there is one. */
  constructor(shell, files, { line = '. ~/code', after = '' } = {}) {
    super({ env: { SHELL: programOf(shell) } });
    const usual = process.env;
    process.env = { ...this.env };
    onCleanup(() => (process.env = usual));
    this.shell = shell;
    this.loader = { folder: loaderFolder(), name: 'line', shell };
    for (const [file, text] of Object.entries(files)) this.write(file, `${text}\n`);
    const loader = `\\. ${loaderPath(this.loader)} 2>/dev/null`;
    this.write(`.${shell}rc`, `[[ ! -r ~/before ]] || . ~/before\n{ ${loader} || ${line}; }${after}\n`);
    // Which file that is depends on how zsh was built.
    this.write('.zshenv', 'unsetopt global_rcs\n');
    writeLoader(this.loader);
  }

  /** Gives why it cannot be replayed, if it cannot. */
  async record({ rounds = 1 } = {}) {
    mkdirSync(this.path('../scratch'), { recursive: true });
    const subject = { shell: this.shell, env: this.env };
    await recordInPlace(subject, this.path('../scratch'), { loaders: loaderFolder() }, { rounds });
    return this.variants()[0].refusal;
  }

  variants() {
    return readIndex(this.loader).variants;
  }

  /** What a new shell prints for a script, and whether it got a recording. */
  async start(script, options) {
    const { stdout, stderr } = await interactive(
      this,
      this.shell,
      `${script}\necho "<$_myshell_replayed>"`,
      options,
    );
    return { stdout: stdout.replace(/\n?<.*>$/, ''), stderr, replayed: !stdout.endsWith('<>') };
  }
}

export const replayed = (stdout) => ({ stdout, stderr: '', replayed: true });
export const byHand = (stdout) => ({ stdout, stderr: '', replayed: false });
