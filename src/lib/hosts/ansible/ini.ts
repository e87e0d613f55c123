// An inventory in INI form: hosts under [group], and the sections [group:vars] and [group:children].
import { UsageError } from '../../../sdk/errors.js';
import { messageOf } from '../../errors.js';
import { tildify } from '../../home.js';
import type { Groups } from './groups.js';

const SECTION = /^\[([^\s:\]]+)(?::(\w+))?\]\s*(?:#.*)?$/;
/** A word as a shell reads it, a comment, or a quote that is never closed. */
const TOKEN = /(?:[^\s"'\\#]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+|#.*|["']/g;

export function readIni(text: string, file: string, groups: Groups): void {
  let group = groups.group('ungrouped');
  let kind = 'hosts';

  const readLine = (line: string): void => {
    const [, name, suffix = 'hosts'] = SECTION.exec(line) ?? [];
    if (name !== undefined) {
      if (!['hosts', 'vars', 'children'].includes(suffix))
        throw new UsageError(`Expected [${name}], [${name}:vars] or [${name}:children], but got "${line}".`);
      [group, kind] = [groups.group(name), suffix];
    } else if (kind === 'vars') Object.assign(group.variables, Object.fromEntries([assignment(line)]));
    else {
      const [first = '', ...rest] = wordsOf(line);
      if (kind === 'hosts') groups.addHosts(group, first, Object.fromEntries(rest.map(assignment)));
      else if (rest.length === 0) groups.addChild(group, groups.group(first));
      else throw new UsageError(`Expected the name of a group, but got "${line}".`);
    }
  };

  for (const [index, line] of text.split('\n').entries()) {
    try {
      if (/^\s*[^\s#;]/.test(line)) readLine(line.trim());
    } catch (error) {
      throw new UsageError(`${tildify(file)}:${index + 1}: ${messageOf(error)}`);
    }
  }
}

function wordsOf(line: string): string[] {
  const words = (line.match(TOKEN) ?? []).filter((token) => !token.startsWith('#'));
  if (words.some((word) => word === '"' || word === "'")) throw new UsageError('A quote is not closed.');
  return words.map((word) => word.replace(/\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/g, '$1$2$3'));
}

// The message holds no part of the line, which may be a password.
function assignment(text: string): [key: string, value: string] {
  const [, key, value = ''] = /^([^=]+?)\s*=\s*(.*)$/.exec(text) ?? [];
  if (key === undefined) throw new UsageError('Expected a variable as KEY=VALUE.');
  // Ansible reads a value as Python would, so a number or quoted text may have a comment after it.
  return [key, value.replace(/^(?:(\d+)|"([^"]*)"|'([^']*)')\s*(?:#.*)?$/, '$1$2$3')];
}
