// The hosts of an Ansible inventory: a file, or a folder of them, with group_vars/ and host_vars/ beside.
import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unlessMissing } from '../../errors.js';
import { isExecutable } from '../../programs.js';
import { readText } from '../../read.js';
import type { Host } from '../address.js';
import { FILE_LIMIT } from '../host-file.js';
import { ansibleFormat } from './format.js';
import { Groups, type Variables } from './groups.js';
import { readIni } from './ini.js';
import { hostFrom } from './route.js';
import { dynamicInventory, parseVariables, readYaml } from './yaml.js';

const NO_INVENTORY =
  /^\.|^(?:group_vars|host_vars|vars_plugins)$|~$|\.(?:bak|cfg|md|orig|py[co]|retry|rpm|rst|swp|txt)$/;
const VARIABLES_FILE = /^[^.]*[^.~]$|^[^.].*\.(?:ya?ml|json)$/;

export function readAnsibleInventory(path: string): Host[] {
  const groups = new Groups();
  for (const file of filesAt(path, (name) => !NO_INVENTORY.test(name))) {
    const text = readText(file, FILE_LIMIT) ?? '';
    if (text.startsWith('#!') && isExecutable(file)) throw dynamicInventory(file);
    (ansibleFormat(text) === 'yaml' ? readYaml : readIni)(text, file, groups);
  }

  const base = statSync(path).isDirectory() ? path : dirname(path);
  const groupFiles = variablesIn(join(base, 'group_vars'));
  const hostFiles = variablesIn(join(base, 'host_vars'));
  return [...groups.members.values()].map((member) => {
    const chain = groups.groupsOf(member);
    // Ansible's order of precedence.
    const layers = [
      ...chain.map(({ variables }) => variables),
      ...chain.map(({ name }) => groupFiles(name)),
      member.variables,
      hostFiles(member.name),
    ];
    const tags = chain.map(({ name }) => name).filter((name) => name !== 'all');
    return hostFrom(member.name, tags, merged(layers));
  });
}

/** Gives the variables that a folder holds for a name: in NAME, NAME.yml and the like, or below NAME/. */
function variablesIn(dir: string): (name: string) => Variables {
  const entries = new Set(unlessMissing(() => readdirSync(dir)));
  const known = new Map<string, Variables>();
  return (name) => {
    const entry = ['', '.yml', '.yaml', '.json']
      .map((ending) => name + ending)
      .find((file) => entries.has(file));
    if (entry === undefined) return {};
    const variables =
      known.get(name) ??
      merged(filesAt(join(dir, entry), (file) => VARIABLES_FILE.test(file)).map(readVariables));
    known.set(name, variables);
    return variables;
  };
}

function readVariables(file: string): Variables {
  const text = readText(file, FILE_LIMIT) ?? '';
  return text.startsWith('$ANSIBLE_VAULT') ? {} : parseVariables(text, file);
}

/** A file, or the wanted files below a folder, in the order of their names. */
function filesAt(path: string, isWanted: (name: string) => boolean): string[] {
  if (!unlessMissing(() => statSync(path).isDirectory())) return [path];
  const names = readdirSync(path).filter(isWanted).sort();
  return names.flatMap((name) => filesAt(join(path, name), isWanted));
}

function merged(layers: Variables[]): Variables {
  return layers.reduce((all, layer) => Object.assign(all, layer), {});
}
