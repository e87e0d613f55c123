// Finds the plugin that owns a command line, without loading any.
import { coreCommands, firstWords } from '../plugins/commands.js';
import { currentRoutes, type Route } from '../plugins/routes.js';
import { Failure } from '../sdk/errors.js';
import { installForFirstUse } from './first-use.js';
import { unknownCommand } from './usage.js';

export interface Target {
  /** What the user knows the command as. Errors begin with it. */
  label: string;
  /** The command's own words and its arguments. */
  argv: string[];
  /** Absent for a command of the core. */
  plugin?: Route;
  /** The other plugins that have a hook. */
  hooked: Route[];
}

export async function route(argv: string[], asFunction: boolean): Promise<Target> {
  const target = await find(argv, asFunction);
  if (target.plugin?.state !== 'absent') return usable(target);
  await installForFirstUse(target.plugin.name);
  return usable(await find(argv, asFunction));
}

async function find(argv: string[], asFunction: boolean): Promise<Target> {
  if (!asFunction && argv[0] === 'help') return find([...argv.slice(1), '--help'], false);
  const [word = '--help', ...rest] = argv;
  const core = firstWords(coreCommands());
  // The core's commands mend a broken config or plugin, so they depend on neither.
  if (!asFunction && (word.startsWith('-') || core.includes(word)))
    return { label: 'myshell', argv, hooked: [] };

  const routes = await currentRoutes();
  const typed = word.split(':');
  const byFunction = routes.find(({ functions }) => Object.hasOwn(functions, word));
  const byCommand = asFunction ? undefined : routes.find(({ words }) => words.includes(typed[0] ?? ''));
  // The stub of a shell function comes here when its plugin is off or broken, to be told so.
  const byShell = routes.find(
    ({ state, shellFunctions }) => state !== 'absent' && shellFunctions.includes(word),
  );
  const plugin = byCommand ?? byFunction ?? byShell;
  if (!plugin) throw unknownCommand(word, [...core, ...routes.flatMap(wordsOf)], 'myshell');
  return {
    label: plugin === byFunction ? word : 'myshell',
    argv: [...(byCommand ? typed : (plugin.functions[word]?.split(' ') ?? [])), ...rest],
    plugin,
    hooked: routes.filter((other) => other.hooks && other.state === 'on' && other !== plugin),
  };
}

function wordsOf({ functions, words }: Route): string[] {
  return [...Object.keys(functions), ...words];
}

function usable(target: Target): Target {
  if (!target.plugin || target.plugin.state === 'on') return target;
  const { name, state, problem } = target.plugin;
  const complaints = {
    off: `is off. Run "myshell plugins install ${name}".`,
    absent: `is not installed. Run "myshell plugins sync ${name}".`,
    broken: `is broken: ${problem ?? 'it cannot be read'}.`,
  };
  throw new Failure(`The plugin ${name} ${complaints[state]}`);
}
