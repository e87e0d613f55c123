import { Args, Command, Flags } from '@myshell/sdk';
import * as v from 'valibot';

// The keys under `plugins.__name__` in the user's config.
const settings = v.strictObject({ greeting: v.optional(v.string(), 'Hello') });

export default class __Name__Command extends Command {
  static override summary = 'Greet someone';
  static override enableJsonFlag = true;
  static override args = { who: Args.string({ description: 'Whom to greet', default: 'world' }) };
  static override flags = { loud: Flags.boolean({ char: 'l', summary: 'Shout' }) };
  static override examples = ['__name__', '__name__ --loud Ada'];

  async run(): Promise<{ message: string }> {
    const { args, flags } = await this.parse(__Name__Command);
    const { greeting } = await this.host.settings(settings);
    const text = `${greeting}, ${args.who}!`;
    const message = flags.loud ? text.toUpperCase() : text;
    this.log(message);
    return { message };
  }
}
