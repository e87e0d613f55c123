// yadm's repository is shaped like HOME. After `##`, a name says which hosts it is for, or that it is a template.
import { SCRIPTS } from '../pull/scripts.js';
import { Conversion, type Piece, Unconvertible, verbatim } from './conversion.js';
import type { Source } from './source.js';
import { belongsInHome } from './trees.js';

const NAMES: Record<string, string> = {
  os: 'os | capitalize',
  hostname: 'host',
  user: 'user',
  arch: 'arch',
  distro: 'distro',
};

export function fromYadm({ files }: Source): Conversion {
  const conversion = new Conversion();
  for (const file of files) {
    const path = file.path.replace(/^\.config\/yadm\/alt\//, '');
    const name = path.replace(/##[^/]*/g, '');
    if (/^\.(local\/share\/yadm\/archive|config\/yadm\/encrypt)$/.test(name))
      conversion.leave(file.path, 'run "yadm decrypt", then add those files with --encrypt');
    else if (/^\.(config\/)?yadm\/bootstrap(\.d\/|$)/.test(name))
      conversion.leave(file.path, `to have it run after a pull, copy it to ~/${SCRIPTS}`);
    else if (/^\.(config\/)?yadm\//.test(name) || !belongsInHome(name, true)) conversion.leave(file.path);
    else {
      try {
        const form = formOf([...path.matchAll(/##([^/]*)/g)].flatMap(([, list = '']) => list.split(',')));
        const text = form.template ? Buffer.from(toLiquid(file.read().toString())) : undefined;
        conversion.take(file, name, text ? { ...form, read: () => text } : form);
      } catch (error) {
        if (!(error instanceof Unconvertible)) throw error;
        conversion.leave(file.path, error.message);
      }
    }
  }
  // In yadm a template wins over any other alternate.
  conversion.pieces.sort((a, b) => Number(b.template ?? false) - Number(a.template ?? false));
  return conversion;
}

function formOf(conditions: string[]): Pick<Piece, 'for' | 'template'> {
  const form: { host?: string; os?: string; template?: boolean } = {};
  for (const condition of conditions) {
    const [, label, value = ''] = /^([^.]*)\.?(.*)$/s.exec(condition) ?? [];
    if (label === 'h' || label === 'hostname') form.host = value;
    else if ((label === 'o' || label === 'os') && value !== 'WSL')
      form.os = `os:${value.toLowerCase().replace('sunos', 'solaris')}`;
    else if (['t', 'template', 'yadm'].includes(label ?? '') && /^(default|j2|j2cli|envtpl|)$/.test(value))
      form.template = true;
    else if (!['default', 'e', 'extension'].includes(label ?? ''))
      throw new Unconvertible(`no pattern of hosts says "${condition}"`);
  }
  // A host has one system, so its name says all.
  return { for: form.host ?? form.os, template: form.template };
}

function toLiquid(template: string): string {
  const nameOf = (word: string): string => {
    const name = NAMES[/^(?:yadm\.|YADM_)(\w+)$/.exec(word)?.[1]?.toLowerCase() ?? ''];
    if (!name) throw new Unconvertible(`a template here cannot use ${word}`);
    return name;
  };
  const tagFor = (words: string): string => {
    if (words === 'else' || words === 'endif') return words;
    const [, keyword, word = '', operator, value = ''] =
      /^(if|elif) +(\S+) *([=!]=) *["']([^"']*)["']$/.exec(words) ?? [];
    if (!keyword) throw new Unconvertible(`a template here cannot say "${words}"`);
    const [name] = nameOf(word).split(' ');
    return `${keyword.replace('elif', 'elsif')} ${name ?? ''} ${operator ?? ''} "${name === 'os' ? value.toLowerCase() : value}"`;
  };
  // yadm drops the line that a tag stands on. So that line's end goes inside the tag.
  return template
    .split(/(\{\{\s*(?:yadm\.|env\.|YADM_).*?\}\}|(?:^[ \t]*)?\{%.*?%\}(?:\r?\n)?)/m)
    .map((piece, index) => {
      if (index % 2 === 0) return verbatim(piece);
      const [, words, lineEnd] = /\{%-?\s*(.*?)\s*-?%\}(\s*)$/.exec(piece) ?? [];
      return words === undefined
        ? `{{ ${nameOf(piece.slice(2, -2).trim())} }}`
        : `{% ${tagFor(words)}${lineEnd || ' '}%}`;
    })
    .join('');
}
