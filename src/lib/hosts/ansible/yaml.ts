// An inventory in YAML form: groups, each with `hosts`, `vars` and `children`.
import { parseDocument } from 'yaml';
import { UsageError } from '../../../sdk/errors.js';
import { messageOf } from '../../errors.js';
import { tildify } from '../../home.js';
import { didYouMean } from '../../nearest.js';
import { yamlFault } from '../../yaml-fault.js';
import type { Group, Groups, Variables } from './groups.js';

const KEYS = ['hosts', 'vars', 'children'];

export function readYaml(text: string, file: string, groups: Groups): void {
  const readGroup = (name: string, body: unknown): Group => {
    const group = groups.group(name);
    for (const [key, value] of Object.entries(asMap(body, `the group ${name}`))) {
      if (!KEYS.includes(key))
        throw new UsageError(
          `Expected hosts, vars or children in ${name}, but got "${key}".${didYouMean(key, KEYS)}`,
        );
      // A lone name may stand for a map of just that name.
      const map =
        typeof value === 'string' && value ? { [value]: '' } : asMap(value, `the ${key} of ${name}`);
      if (key === 'vars') Object.assign(group.variables, map);
      else
        for (const [entry, more] of Object.entries(map)) {
          if (key === 'hosts') groups.addHosts(group, entry, asMap(more, `the host ${entry}`));
          else groups.addChild(group, readGroup(entry, more));
        }
    }
    return group;
  };

  const top = parseVariables(text, file);
  if (typeof top.plugin === 'string' || '_meta' in top) throw dynamicInventory(file);
  try {
    for (const [name, body] of Object.entries(top)) readGroup(name, body);
  } catch (error) {
    throw new UsageError(`${tildify(file)}: ${messageOf(error)}`);
  }
}

export function dynamicInventory(file: string): UsageError {
  return new UsageError(
    `${tildify(file)} is a dynamic inventory, which only Ansible can read.\n` +
      'Save it with "ansible-inventory -i FILE --list --yaml", and name that file.',
  );
}

/** The map in a YAML file. Its values stay text, so that a host called 01 or no keeps its name. */
export function parseVariables(text: string, file: string): Variables {
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error) {
    const { line, cause } = yamlFault(text, error);
    throw new UsageError(`${tildify(file)}:${line}: ${cause}`);
  }
  try {
    return asMap(document.toJS({ maxAliasCount: -1 }), 'the whole file');
  } catch (fault) {
    throw new UsageError(`${tildify(file)}: ${messageOf(fault)}`);
  }
}

function asMap(value: unknown, what: string): Variables {
  if (value === null || value === undefined || value === '') return {};
  if (typeof value === 'object' && !Array.isArray(value)) return value as Variables;
  throw new UsageError(`Expected a map of NAME: VALUE for ${what}.`);
}
