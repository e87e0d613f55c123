// From a host's variables to the way there.
import { UsageError } from '../../../sdk/errors.js';
import { messageOf } from '../../errors.js';
import { isSshName } from '../../ssh.js';
import { formatAddress, type Host, isHostName, parseProxy } from '../address.js';
import type { Variables } from './groups.js';

const PLAIN_TEMPLATE = /\{\{\s*(\w+)\s*\}\}/g;
const JUMP = /(?:^|\s)(?:-J\s*|-o\s*["']?ProxyJump[= ])["']?([^\s"']+)/i;
const MOST_NESTED = 10;

/** A host whose variables cannot be worked out is kept, with the reason, so that the others can be used. */
export function hostFrom(name: string, tags: string[], variables: Variables): Host {
  try {
    const route = routeIn({
      ...variables,
      inventory_hostname: name,
      inventory_hostname_short: name.split('.')[0],
    });
    return { address: formatAddress(name, route), name, tags, ...route };
  } catch (error) {
    const unknown = { user: undefined, port: undefined, proxy: undefined };
    return { address: name, name, tags, ...unknown, obstacle: messageOf(error) };
  }
}

function routeIn(variables: Variables): Pick<Host, 'hostname' | 'user' | 'port' | 'proxy'> {
  const read = (what: string, isValid: (value: string) => boolean): string | undefined => {
    // Where both spellings are set, Ansible's ssh takes the longer one.
    const key = [`ansible_ssh_${what}`, `ansible_${what}`].find((name) => variables[name]) ?? '';
    const value = textOf(key, variables);
    if (value === undefined || isValid(value)) return value;
    if (value.startsWith('$ANSIBLE_VAULT')) throw new UsageError(`its ${key} is in a vault`);
    throw new UsageError(`its ${key} is ${/\{[{%]/.test(value) ? 'a template' : `no ${what}`}: ${value}`);
  };
  const port = read('port', (value) => /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 65_535);
  const options = ['common', 'extra'].map((kind) => textOf(`ansible_ssh_${kind}_args`, variables) ?? '');
  const jump = JUMP.exec(options.join(' '))?.[1];
  return {
    hostname: read('host', isHostName),
    user: read('user', (value) => isSshName(value.replace('\\', '/'))),
    port: port === undefined ? undefined : Number(port),
    proxy: jump === undefined ? undefined : parseProxy(jump),
  };
}

/** A variable as text. A template that just names another variable is filled in. */
function textOf(key: string, variables: Variables, depth = 0): string | undefined {
  const value = variables[key];
  if (typeof value !== 'string' || depth > MOST_NESTED) return undefined;
  return value.replace(PLAIN_TEMPLATE, (whole, name: string) => textOf(name, variables, depth + 1) ?? whole);
}
