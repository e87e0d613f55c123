// Tells the ways of keeping dotfiles apart, by the names in a repository.
export type Kind = 'chezmoi' | 'yadm' | 'topics' | 'stow' | 'home';

export const KINDS: Record<Kind, string> = {
  chezmoi: 'a source folder of chezmoi',
  yadm: 'a repository of yadm',
  topics: 'a repository of topic folders with *.symlink files',
  stow: 'a folder of packages for GNU stow',
  home: 'a tree shaped like HOME',
};

/** At the top of a repository or a package, these are about the repository itself. */
export const ABOUT_THE_REPOSITORY =
  /^((readme|(un)?licen[cs]es?|copying|changelog|contributing)([._-].*)?|\.git(attributes|modules|hub|keep|lab-ci\.yml)?|\.(travis\.yml|circleci|pre-commit-config\.yaml|stowrc|stow-local-ignore|DS_Store|keep))$/i;

const RC_NAMES = '(bashrc|bash_profile|zshrc|zshenv|profile|vimrc|gitconfig|inputrc|tmux\\.conf|emacs)';
const UNDOTTED_RC = new RegExp(`^${RC_NAMES}$`);
const DOTTED_RC = new RegExp(`^\\.(${RC_NAMES}$|config/)`);

/** Whether a name at the top of a tree would be a dotfile in HOME. */
export function isDotfile(part: string): boolean {
  return /^(\.|dot-)./.test(part) && part !== '.gitignore' && !ABOUT_THE_REPOSITORY.test(part);
}

/** Undefined for anything else, such as the undotted files that `link` takes. */
export function recognise(paths: string[]): Kind | undefined {
  const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path));
  if (has(/^(\.chezmoi|([a-z]+_)*dot_)/)) return 'chezmoi';
  if (has(/[^/]##[a-z]|^\.config\/yadm\//)) return 'yadm';
  if (has(/^([^/]+\/)?[^/]+\.symlink(\/|$)/)) return 'topics';
  if (has(UNDOTTED_RC)) return undefined;
  if (has(DOTTED_RC)) return 'home';

  const parts = paths.map((path) => path.split('/'));
  const folders = new Set(parts.flatMap(([top = '', inner]) => (inner && !top.startsWith('.') ? top : [])));
  const packages = new Set(
    parts.flatMap(([top = '', inner = '']) => (folders.has(top) && isDotfile(inner) ? top : [])),
  );
  if (has(/^\.stowrc$/) || (packages.size > 0 && packages.size * 2 >= folders.size)) return 'stow';
  return parts.some(([top = '']) => isDotfile(top)) ? 'home' : undefined;
}

/** The kind of a repository that `link` would make junk of. A stray dotted file proves nothing. */
export function recogniseSurely(paths: string[]): Kind | undefined {
  const kind = recognise(paths);
  return kind !== 'home' || paths.some((path) => DOTTED_RC.test(path)) ? kind : undefined;
}
