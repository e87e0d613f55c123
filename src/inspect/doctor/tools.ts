// Can each plugin, module and function do its job?
import type { Config } from '../../config/load.js';
import { SHELLS } from '../../config/paths.js';
import type { Plan } from '../../init/plan.js';
import { rcFile, readRc } from '../../init/rc.js';
import { expandHome, tildify } from '../../lib/home.js';
import { findProgram, SBIN, searchPath } from '../../lib/programs.js';
import { quote } from '../../lib/quote.js';
import { allModules, listModules, type Module } from '../../modules/entries.js';
import { isFile } from '../../modules/ran.js';
import { complaints } from '../../modules/recording.js';
import type { Plugin } from '../../plugins/catalogue.js';
import { findLoads, type Load } from '../adopt/loads.js';
import { editing, error, type Found, warning } from './finding.js';
import { installCommand } from './install.js';

const switchOff = (name: string): string => `myshell config set ${quote(`plugins.${name}`)} false`;

export function checkPlugins(plugins: Plugin[]): Found[] {
  return plugins
    .filter(({ state }) => state === 'broken')
    .map(({ name, problem }) => error(`The plugin ${name} is broken: ${problem ?? ''}.`, switchOff(name)));
}

export function checkPrograms(plugins: Plugin[]): Found[] {
  const active = plugins.filter(({ state }) => state === 'on');
  return [...new Set(active.flatMap(({ requires }) => requires))]
    .filter((program) => !findProgram(program, [...searchPath(), ...SBIN]))
    .map((program) => {
      const users = active.filter(({ requires }) => requires.includes(program)).map(({ name }) => name);
      return warning(
        `${program} is not installed, and is needed by ${users.join(', ')}.`,
        installCommand(program),
      );
    });
}

export function checkClashes({ functions }: Plan): Found[] {
  return functions.flatMap(({ name, from, clash, plugin, module }) => {
    // Modules share private names as they would by hand.
    if (!clash || plugin?.state === 'off' || (module && clash.startsWith('module '))) return [];
    const problem = `${name} of ${from} is hidden by ${tildify(clash)}.`;
    if (plugin)
      return warning(problem, `myshell config set ${quote(`aliases.my${name}`)} ${quote(`myshell ${name}`)}`);
    const own = functions.find((one) => one.name === name && one.unit && !one.module && !one.plugin);
    return warning(problem, own?.unit ? editing(own.unit.file.path) : 'myshell list');
  });
}

/** Once for each module, though it is recorded for each shell. */
export function checkNoisyModules({ modules }: Plan): Found[] {
  const loaded = Object.values(modules)
    .flat()
    .filter(({ load }) => load !== 'failed');
  return [...new Set(loaded.map(({ name }) => name))].flatMap((name) =>
    complaints(loaded.filter((recording) => recording.name === name)).map((problem) =>
      warning(problem, `myshell modules refresh ${name}`),
    ),
  );
}

export function checkModules(config: Config, { modules }: Plan): Found[] {
  const entries = listModules(config);
  const switchedOff = allModules(config)
    .map(({ name }) => name)
    .filter((name) => !entries.some((one) => one.name === name));
  return SHELLS.flatMap((shell) => {
    const file = rcFile(shell);
    const loadersIn = (one: string): Load[] =>
      findLoads(readRc(one)).filter(({ loaders }) => loaders.some((name) => name.endsWith(`.${shell}`)));
    const loaders = loadersIn(file);
    const placed = entries.filter(({ entry, shells }) => entry.rc && shells.includes(shell));
    // A module whose line is in a sourced file watches that file first.
    const isLoaded = ({ name, entry }: Module): boolean =>
      [file, ...(entry.watch ?? []).slice(0, 1).map(expandHome)]
        .filter(isFile)
        .some((one) => loadersIn(one).some((load) => load.loaders.includes(`${name}.${shell}`)));
    const failed = modules[shell]
      .filter(({ load }) => load === 'failed')
      .map(({ name, why }) =>
        error(`The module ${name} is left out of ${shell}: ${why}.`, `myshell modules refresh ${name}`),
      );
    const unused = placed
      .filter((module) => !isLoaded(module))
      .map(({ name }) =>
        warning(`No line of ${tildify(file)} loads the module ${name}.`, `myshell modules remove ${name}`),
      );
    // The loader of a module that is switched off is to stay.
    const astray = loaders
      .filter(
        ({ adoptedAs = '' }) => ![...placed.map(({ name }) => name), ...switchedOff].includes(adoptedAs),
      )
      .map(({ adoptedAs = '', line }) =>
        warning(
          `${tildify(file)}:${line} has a loader for ${adoptedAs}, which is no module. It can go.`,
          editing(file, line),
        ),
      );
    return [...failed, ...unused, ...astray];
  });
}
