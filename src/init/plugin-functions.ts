// The functions that a plugin brings: its tools, and what its shell files define.
import { join } from 'node:path';
import { SHELLS } from '../config/paths.js';
import { messageOf } from '../lib/errors.js';
import type { Plugin } from '../plugins/catalogue.js';
import { calledByMyshell } from '../plugins/manifest.js';
import { readShellFile } from './function-files.js';
import { isPrivate, type ShellFunction } from './shell-function.js';

export function pluginFunctions(plugin: Plugin, warnings: string[]): ShellFunction[] {
  const tools = Object.entries(plugin.functions).map(([name, words]) => {
    const id = words.replaceAll(' ', ':');
    const command = plugin.commands[id];
    return entry(
      plugin,
      name,
      'tool',
      command?.summary ?? command?.description ?? plugin.topics[id]?.description,
    );
  });
  if (plugin.state !== 'on') {
    // The CLI tells why a plugin that is off or broken does not run.
    const kind = plugin.state === 'absent' ? 'absent' : 'tool';
    return [...tools, ...plugin.shellFunctions.map((name) => entry(plugin, name, kind))];
  }
  warnings.push(...plugin.warnings.map((warning) => `The plugin ${plugin.name}: ${warning}`));
  try {
    const lazy = shellFunctions(plugin);
    for (const name of [...calledByMyshell(plugin), ...Object.values(plugin.complete)]) {
      if (!lazy.some((one) => one.name === name))
        warnings.push(
          `The plugin ${plugin.name} names the function ${name}, which its shell files do not define.`,
        );
    }
    return [...tools, ...lazy];
  } catch (error) {
    warnings.push(`The plugin ${plugin.name} is broken: ${messageOf(error)}.`);
    return tools;
  }
}

function entry(plugin: Plugin, name: string, kind: ShellFunction['kind'], summary?: string): ShellFunction {
  const from = `plugin ${plugin.name}`;
  return { name, kind, from, summary: summary || plugin.description, shells: [...SHELLS], plugin };
}

// A private function can be reached from outside only if the manifest names it. A file with nothing that can
// be reached is a library.
function shellFunctions(plugin: Plugin): ShellFunction[] {
  const isCalled = (name: string): boolean => !isPrivate(name) || calledByMyshell(plugin).includes(name);
  const isReached = (name: string): boolean =>
    isCalled(name) || Object.values(plugin.complete).includes(name);
  const files = plugin.shell.map((file) => readShellFile(join(plugin.root, file)));
  const libraries = files.filter(({ functions }) => ![...functions.keys()].some(isReached));
  return files.flatMap((own) => {
    const file = { ...own, completes: [own, ...libraries].some(({ completes }) => completes) };
    const unit = { file, libraries };
    return [...file.functions]
      .filter(([name]) => isReached(name))
      .map(([name, summary]) => ({
        ...entry(plugin, name, 'lazy', summary),
        shells: file.shells,
        unit,
        isCompleter: !isCalled(name),
      }));
  });
}
