import { build } from '../init/build.js';
import { warn } from '../lib/warn.js';
import { Command } from '../sdk/command.js';

export default class Reload extends Command {
  static override summary = 'Bring this shell up to date with the config';
  static override examples = ['myshell reload'];

  // The shell function `myshell` does the real thing. No program can change its caller.
  async run(): Promise<void> {
    await this.parse(Reload);
    await build();
    warn('The init is rebuilt, but this shell has not loaded myshell. Open a new one.');
  }
}
