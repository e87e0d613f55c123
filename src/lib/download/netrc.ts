import { join } from 'node:path';
import { home } from '../home.js';
import type { Login } from '../net/url.js';
import { MIB, readText } from '../read.js';

export interface Netrc {
  machines: Map<string, Login>;
  /** The `default` entry. */
  fallback?: Login;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export function readNetrc(): Netrc {
  return parseNetrc(readText(process.env.NETRC || join(home(), '.netrc'), MIB) ?? '');
}

/** Of two entries for one machine, the first counts. */
export function parseNetrc(text: string): Netrc {
  const netrc: Netrc = { machines: new Map() };
  const words = /"((?:[^"\\\n]|\\.)*)"|\S+/g;
  const next = (): string | undefined => {
    const word = words.exec(text);
    return word?.[1]?.replace(/\\(.)/g, (_escape, char: string) => ESCAPES[char] ?? char) ?? word?.[0];
  };
  const skipTo = (end: RegExp): void => {
    end.lastIndex = words.lastIndex;
    words.lastIndex = end.exec(text)?.index ?? text.length;
  };

  let login: Login = { user: '', password: '' };
  for (let word; (word = next()?.toLowerCase()) !== undefined;) {
    if (word === 'machine' || word === 'default') login = { user: '', password: '' };
    if (word === 'machine') {
      const name = next()?.toLowerCase() ?? '';
      if (!netrc.machines.has(name)) netrc.machines.set(name, login);
    } else if (word === 'default') netrc.fallback ??= login;
    else if (word === 'login' || word === 'user') login.user = next() ?? '';
    else if (word === 'password') login.password = next() ?? '';
    else if (word === 'account') next();
    else if (word === 'macdef') skipTo(/\n[ \t]*\n/g);
    else if (word.startsWith('#')) skipTo(/\n/g);
  }
  return netrc;
}
