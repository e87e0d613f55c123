// Hands a command line to oclif, with the core and the one plugin that owns it.
import * as oclif from '@oclif/core';
import { packageRoot } from '../config/paths.js';
import { codeOf, messageOf } from '../lib/errors.js';
import { printable } from '../lib/text.js';
import { corePackage } from '../plugins/commands.js';
import type { Route } from '../plugins/routes.js';
import { Failure } from '../sdk/errors.js';
import { splitAtOperand } from '../sdk/operands.js';
import { hostFor } from './host.js';
import type { Target } from './route.js';
import { spelling } from './spelling.js';
import { asUsageError, unknownCommand } from './usage.js';

// Bundled plugins take this copy of oclif, in place of one each.
Object.assign(globalThis, { [Symbol.for('myshell.oclif')]: oclif });
oclif.settings.enableAutoTranspile = false;

export async function dispatch(target: Target): Promise<void> {
  const config = await loadOclif(target);
  const { id, args } = longestPrefix(config, target.argv);
  const command = config.findCommand(id);
  const typed = spelling(id, target.plugin?.functions);
  const [word] = args;

  if (word === '--version' && !command?.flags.version) {
    const { name, version } = target.plugin ?? config;
    process.stdout.write(`${name} ${version}\n`);
  } else if (word !== undefined && isMeantAsSubcommand(word, config, command)) {
    throw unknownCommand(word, subcommands(config, id), typed);
  } else if (command && !asksForHelp(command, args)) {
    await run(config, command, args, target.plugin).catch((error: unknown) => {
      throw asUsageError(error, command, typed);
    });
  } else {
    const { showHelp } = await import('./help.js');
    await showHelp(config, id, target.plugin);
  }
}

async function loadOclif({ plugin, hooked }: Target): Promise<oclif.Config> {
  const core = new oclif.Plugin({ root: packageRoot, isRoot: true, pjson: corePackage() });
  await core.load();
  const plugins = new Map([[core.name, core]]);
  for (const route of plugin ? [plugin, ...hooked] : []) {
    const loaded = new oclif.Plugin({ root: route.root, type: 'link' });
    try {
      await loaded.load();
      plugins.set(loaded.name, loaded);
    } catch (error) {
      if (route === plugin) throw failedToLoad(route, error);
    }
  }
  // Without it oclif asks passwd, and fails for a user who is not there.
  process.env.SHELL ??= '/bin/sh';
  const options = { root: packageRoot, plugins, host: hostFor(plugin?.name ?? 'myshell') };
  return oclif.Config.load(options);
}

function longestPrefix(config: oclif.Config, argv: string[]): { id: string; args: string[] } {
  const isKnown = (id: string): boolean => Boolean(config.findCommand(id) ?? config.findTopic(id));
  let length = 0;
  while (length < argv.length && isKnown(argv.slice(0, length + 1).join(':'))) length++;
  return { id: argv.slice(0, length).join(':'), args: argv.slice(length) };
}

function subcommands(config: oclif.Config, id: string): string[] {
  return config.commands
    .filter((command) => !command.hidden && command.id.startsWith(`${id}:`))
    .map((command) => command.id.slice(id.length + 1));
}

/** Whether `word`, which is no command, can be nothing else either. A topic has no `command`. */
function isMeantAsSubcommand(word: string, config: oclif.Config, command?: oclif.Command.Loadable): boolean {
  if (!command) return word !== '--help' && word !== '-h';
  const takesOperands =
    command.strict === false || command.passThrough === true || Object.keys(command.args).length > 0;
  return !takesOperands && !word.startsWith('-') && subcommands(config, command.id).length > 0;
}

function asksForHelp(command: oclif.Command.Loadable, args: string[]): boolean {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const options = command.passThrough ? splitAtOperand(args, command.flags).options : args.slice(0, end);
  const hasOwnH = Object.values(command.flags).some((flag) => flag.char === 'h');
  return options.includes('--help') || (options[0] === '-h' && !hasOwnH);
}

async function run(
  config: oclif.Config,
  command: oclif.Command.Loadable,
  argv: string[],
  plugin?: Route,
): Promise<void> {
  const { id } = command;
  const Command = await command.load().catch((error: unknown) => {
    throw plugin ? failedToLoad(plugin, error) : error;
  });
  // A hook that fails costs only its own plugin.
  const hook = async (event: string, options: Record<string, unknown>): Promise<void> => {
    for (const failure of (await config.runHook(event, options, undefined, true)).failures) {
      if (failure.plugin.root === plugin?.root && 'oclif' in failure.error) throw failure.error;
      const cause = printable(messageOf(failure.error));
      process.stderr.write(`myshell: The ${event} hook of ${failure.plugin.name} failed: ${cause}\n`);
    }
  };
  await hook('init', { id, argv });
  await hook('prerun', { Command, argv });
  try {
    await hook('postrun', { Command, argv, result: await Command.run(argv, config) });
  } finally {
    await hook('finally', { Command: command, argv, id });
  }
}

function failedToLoad({ name }: Route, error: unknown): Failure {
  const unbuilt = /MODULE_NOT_FOUND/.test(codeOf(error) ?? '') ? ' Is it built?' : '';
  const [reason = ''] = messageOf(error).split('\n');
  return new Failure(`The plugin ${name} failed to load: ${reason}${unbuilt}`, { cause: error });
}
