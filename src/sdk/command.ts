import { Command as OclifCommand } from '@oclif/core';
import { Failure } from './errors.js';
import type { Host } from './host.js';
import { type FlagShape, splitAtOperand } from './operands.js';

/** An oclif command that runs inside myshell. */
export abstract class Command extends OclifCommand {
  /**
   * Set this in a command that runs another: flags then end at the first operand, and everything from
   * there on, `--help` too, is in `operands` as it was typed.
   */
  static passThrough = false;

  /** What Tab offers: words for any argument, or a list of them for each argument in turn. */
  static suggestions?: readonly (string | readonly string[])[];

  protected operands: string[] = [];

  protected get host(): Host {
    const { host } = this.config.options as { host?: Host };
    if (!host)
      throw new Failure('This command runs inside myshell. Install it with "myshell plugins install".');
    return host;
  }

  protected override async init(): Promise<void> {
    await super.init();
    // oclif would wait on stdin for an argument that was left out.
    for (const arg of Object.values(this.ctor.args)) arg.ignoreStdin = true;

    const { passThrough, flags = {} } = this.ctor as {
      passThrough?: boolean;
      flags?: Record<string, FlagShape>;
    };
    if (passThrough) ({ options: this.argv, operands: this.operands } = splitAtOperand(this.argv, flags));
  }

  // oclif's own splits the text into tokens for a theme, which takes many times its size in memory.
  protected override logJson(json: unknown): void {
    if (typeof json === 'string') super.logJson(json);
    else process.stdout.write(`${JSON.stringify(json, undefined, 2)}\n`);
  }

  // Errors go to stderr, also under --json.
  protected override catch(error: Error): Promise<never> {
    return Promise.reject(error);
  }
}
