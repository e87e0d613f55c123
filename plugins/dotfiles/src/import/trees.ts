// The kinds of repository in which a file's place is all that its name says.
import { join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { stat } from '../local/look.js';
import { Conversion } from './conversion.js';
import { ABOUT_THE_REPOSITORY, isDotfile } from './recognise.js';
import { type Source, type SourceFile, textOf } from './source.js';

const INSTALLER = /^\.?(install|bootstrap|setup|deploy|macos|osx)(\.\w+)?$|^(Makefile|Rakefile|[Jj]ustfile)$/;
const FOLDER_OF_HOME = /^(bin|Library)\//;

const undotted = (path: string): string => path.replace(/(^|\/)dot-/g, '$1.');

/** Whether a path of a tree belongs in HOME. Where HOME was the work tree, nearly all do. */
export function belongsInHome(path: string, wasWorkTree: boolean): boolean {
  const [top = ''] = path.split('/');
  if (ABOUT_THE_REPOSITORY.test(top) || INSTALLER.test(top)) return false;
  return wasWorkTree || isDotfile(top) || FOLDER_OF_HOME.test(path);
}

export function fromHomeTree({ files, isBare, dir }: Source, home: string): Conversion {
  const conversion = new Conversion();
  // It may be the user's global list as well as the repository's own.
  const isIgnoreList = (path: string): boolean =>
    path === '.gitignore' &&
    files.some(
      (file) =>
        file.path === '.gitconfig' && /excludesfile\s*=\s*~\/\.gitignore\s*$/im.test(file.read().toString()),
    );
  for (const file of files) {
    if (belongsInHome(file.path, isBare || dir === home) || isIgnoreList(file.path))
      conversion.take(file, undotted(file.path));
    else conversion.leave(file.path.replace(/\/.*/s, ''));
  }
  return conversion;
}

export function fromTopics({ files }: Source): Conversion {
  const conversion = new Conversion();
  for (const file of files) {
    const [, name, rest = ''] = /^(?:[^/]+\/)?([^/]+)\.symlink(\/.*)?$/s.exec(file.path) ?? [];
    if (name) conversion.take(file, `.${name.replace(/^\./, '')}${rest}`);
    else if (/\.(zsh|bash)$/.test(file.path))
      conversion.leave(file.path, 'shell code: keep the repository, or load it with "myshell modules add"');
    else if (/^(bin|functions)\//.test(file.path))
      conversion.leave(file.path.replace(/\/.*/s, ''), 'used from the repository, and has no place in HOME');
    else conversion.leave(file.path);
  }
  return conversion;
}

export function fromStow({ files, dir }: Source, home: string): Conversion {
  const conversion = new Conversion();
  const textAt = (path: string): string => textOf(files.find((file) => file.path === path));
  // With a target below HOME, the repository is stowed as one package.
  const target = /(?:--target[= ]|-t )["']?(?:~|\$\{?HOME\}?)\/([^\s"']*[^\s"'/])/.exec(
    textAt('.stowrc'),
  )?.[1];
  const isStowed = (file: SourceFile, name: string): boolean =>
    stat(join(home, name)) !== undefined &&
    followLinks(join(home, name)) === followLinks(join(dir, file.path));
  const ignoreLists = new Map<string, RegExp[]>();
  const left: { owner: string; path: string }[] = [];

  const found = files.flatMap((file) => {
    const [, owner = '', path = file.path] = (!target && /^([^/.][^/]*\/)(.+)$/s.exec(file.path)) || [];
    const name = join(target ?? '', undotted(path));
    const ignored = ignoreLists.get(owner) ?? patternsIn(textAt(`${owner}.stow-local-ignore`));
    ignoreLists.set(owner, ignored);
    const fits = target ? /^[^.].*\//s.test(path) : owner !== '' && belongsInHome(path, false);
    if (isStowed(file, name) || (fits && !ignored.some((pattern) => pattern.test(`/${path}`))))
      return [{ file, name, owner, isStowed: isStowed(file, name) }];
    left.push({ owner, path: fits ? file.path : owner + path.replace(/\/.*/s, '') });
    return [];
  });
  // A folder that gives nothing is no package, and gets one line.
  const packages = new Set(['', ...found.map(({ owner }) => owner)]);
  for (const { owner, path } of left) conversion.leave(packages.has(owner) ? path : owner.slice(0, -1));
  // Of two packages with the same file, the one that is in use comes first.
  for (const { file, name } of found.sort((a, b) => Number(b.isStowed) - Number(a.isStowed)))
    conversion.take(file, name);
  return conversion;
}

// Each line is a regular expression for whole parts of a path.
function patternsIn(list: string): RegExp[] {
  const lines = list.split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trim());
  return lines.filter(Boolean).flatMap((line) => {
    try {
      return [new RegExp(`(^|/)(${line})(/|$)`)];
    } catch {
      return [];
    }
  });
}
