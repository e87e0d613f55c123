// In chezmoi's source folder, the start and the end of each name say what the file is.
import { basename, dirname } from 'node:path';
import { messageOf } from '@myshell/lib/errors';
import { SCRIPTS } from '../../pull/scripts.js';
import { render } from '../../templates/liquid.js';
import { Conversion, LEFT_OUT, type Piece, Unconvertible } from '../conversion.js';
import { type Source, type SourceFile, textOf } from '../source.js';
import { belongsInHome } from '../trees.js';
import { localData, sharedData } from './data.js';
import { Hosts } from './hosts.js';
import { toLiquid } from './template.js';

type Names = Record<string, unknown>;

const OF_A_FOLDER = /^((?:remove_|external_|exact_|private_|readonly_)*)(.*)$/s;
const OF_A_FILE =
  /^(symlink_|remove_|run_(?:once_|onchange_)?(?:before_|after_)?|(?:create_|modify_)?(?:encrypted_|private_|readonly_|empty_|executable_)*)(.*?)(\.literal|\.tmpl)?$/s;
const READ_ELSEWHERE = /^\.chezmoi(ignore|data|root|version|\.)/;
const NO_COUNTERPART: Record<string, string> = {
  encrypted: 'decrypt it with chezmoi, then add it with --encrypt',
  modify: 'a script that edits a file has no counterpart',
  remove: 'a rule that removes a file has no counterpart',
};

/** `facts` are the names that every template has on this host. */
export function fromChezmoi(source: Source, home: string, facts: Names): Conversion {
  const conversion = new Conversion();
  const root = textOf(source.files.find(({ path }) => path === '.chezmoiroot'))
    .trim()
    .replace(/([^/])$/, '$1/');
  const files = source.files.flatMap((file) => {
    if (file.path.startsWith(root)) return [{ ...file, path: file.path.slice(root.length) }];
    conversion.leave(file.path.replace(/\/.*/s, ''));
    return [];
  });
  const shared = sharedData(files, (path) => conversion.leave(root + path, 'no names could be read from it'));
  const data = { shared, local: localData(home) };
  const names = { ...facts, ...data.shared, ...data.local };
  const ignoreList = files.find(({ path }) => /^\.chezmoiignore(\.tmpl)?$/.test(path));
  const hosts = new Hosts(textOf(ignoreList), names);

  for (const file of files) {
    try {
      convert(conversion, { ...file, path: root + file.path }, file.path, hosts, names);
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error;
      conversion.leave(root + file.path, error.message);
    }
  }
  for (const key of Object.keys(data.local).filter((each) => hosts.dependsOn(each)))
    hosts.faults.add(`all hosts get what this one does with its value of ${key}`);
  if (ignoreList && hosts.faults.size > 0)
    conversion.leave(root + ignoreList.path, `applied only in part: ${[...hosts.faults].join('; ')}`);
  const templates = conversion.pieces
    .filter(({ template }) => template)
    .map(({ read }) => read().toString())
    .join();
  const tags = new Set(templates.match(/\{[{%][^]*?[%}]\}/g)?.flatMap((tag) => tag.match(/\w+/g) ?? []));
  for (const layer of ['shared', 'local'] as const)
    conversion.vars[layer] = Object.fromEntries(Object.entries(data[layer]).filter(([key]) => tags.has(key)));
  return conversion;
}

function convert(conversion: Conversion, file: SourceFile, path: string, hosts: Hosts, names: Names): void {
  if (READ_ELSEWHERE.test(path)) return;
  if (/(^|\/)\.chezmoi(?!scripts\/)/.test(path)) throw new Unconvertible('it has no counterpart');
  const target = targetOf(path);
  if (!target || (target.name === path && !belongsInHome(path, true))) throw new Unconvertible(LEFT_OUT);
  const { attributes, privateFolders } = target;
  const has = (attribute: string): boolean => attributes.includes(attribute);
  const missing = attributes.map((attribute) => NO_COUNTERPART[attribute]).find(Boolean);
  if (missing) throw new Unconvertible(missing);
  if (has('run') && /\.(ps1|bat|cmd)$/.test(target.name)) throw new Unconvertible('for Windows');

  const template = target.isTemplate ? Buffer.from(toLiquid(file.read().toString())) : undefined;
  const patterns = hosts.patternsFor(target.name, template);
  if (patterns.length === 0)
    throw new Unconvertible(
      hosts.isAlwaysIgnored(target.name) ? LEFT_OUT : 'a condition keeps it off this host',
    );
  if (!template && !has('empty') && file.read().length === 0) throw new Unconvertible(LEFT_OUT);
  const mode = (has('executable') || has('run') ? 0o755 : 0o644) & (has('private') ? 0o700 : 0o777);
  let piece: Partial<Piece> = {
    mode,
    onlyIfMissing: has('create'),
    ...(template && { template: true, read: () => template }),
  };
  if (has('symlink')) piece = linkFrom(template ?? file.read(), template && names);

  const order = has('before') ? 1 : has('after') ? 3 : 2;
  const name = has('run')
    ? `${SCRIPTS}/${order}-${target.name.replace('.chezmoiscripts/', '').replaceAll('/', '-')}`
    : target.name;
  for (const pattern of patterns) conversion.take(file, name, { ...piece, for: pattern });
  for (const folder of privateFolders) conversion.privateFolders.add(folder);
}

/** Undefined for what chezmoi passes over: a name that starts with a dot. */
function targetOf(
  path: string,
): { name: string; attributes: string[]; isTemplate: boolean; privateFolders: string[] } | undefined {
  const plain = (word: string): string =>
    word.replace(/^(literal_|dot_)/, (prefix) => (prefix === 'dot_' ? '.' : ''));
  const [parts, privateFolders] = [new Array<string>(), new Array<string>()];
  const folders = dirname(path) === '.' ? [] : dirname(path).split('/');
  for (const [index, folder] of folders.entries()) {
    if (folder.startsWith('.') && folder !== '.chezmoiscripts') return undefined;
    const [, prefixes = '', word = ''] = OF_A_FOLDER.exec(folder) ?? [];
    parts.push(plain(word));
    if (prefixes.includes('private_')) privateFolders.push(parts.join('/'));
    if (prefixes.includes('remove_'))
      return { name: parts.join('/'), attributes: ['remove'], isTemplate: false, privateFolders };
    if (prefixes.includes('external_')) {
      const name = [...parts, ...folders.slice(index + 1), basename(path)].join('/');
      return { name, attributes: ['empty'], isTemplate: false, privateFolders };
    }
  }
  // An empty folder does not travel, so the file that holds it in git goes along.
  if (/\/\.(git)?keep$/.test(path) && folders[0] !== '.chezmoiscripts') {
    const name = [...parts, basename(path)].join('/');
    return { name, attributes: ['empty'], isTemplate: false, privateFolders };
  }
  if (basename(path).startsWith('.')) return undefined;
  const [, prefixes = '', word = '', ending] = OF_A_FILE.exec(basename(path)) ?? [];
  return {
    name: [...parts, plain(word)].join('/'),
    attributes: prefixes.split('_'),
    isTemplate: ending === '.tmpl',
    privateFolders,
  };
}

// A link cannot be a template, so it gets this host's target.
function linkFrom(content: Buffer, names: Names | undefined): Partial<Piece> {
  try {
    const target = (names ? render(content, names) : content).toString().trim();
    if (target) return { isLink: true, mode: 0o777, read: () => Buffer.from(target) };
  } catch (error) {
    throw new Unconvertible(messageOf(error));
  }
  throw new Unconvertible('the link has no target on this host');
}
