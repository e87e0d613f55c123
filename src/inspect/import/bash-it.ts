// What bash_it.sh loads, given the shell that it left.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { followLinks } from '../../lib/atomic.js';
import { matching } from '../../modules/files.js';
import { valueIn } from '../../modules/snapshot.js';
import type { Reader } from './framework.js';

const KINDS = ['aliases', 'plugins', 'completion'];
// These look after the framework itself. A part that needs one of their functions gets it anyway.
const UPKEEP = /^(search|preview|completion|log|helpers|utilities)$/;

const isFile = (path: string): boolean => Boolean(statSync(path, { throwIfNoEntry: false })?.isFile());

export const bashIt: Reader = {
  obsolete: /^BASH_IT(_(THEME|CUSTOM|REMOTE|DEVELOPMENT_BRANCH|RELOAD_LEGACY|AUTOMATIC_RELOAD_\w+))?$/,

  library: ({ root, snapshot }, isCalled) =>
    matching(root, 'lib/*.bash').filter((file) => {
      const name = basename(file, '.bash');
      if (name !== 'history') return !UPKEEP.test(name) && isCalled(file);
      // Only then does it write each command to the history file at once.
      const appends = snapshot.get('option histappend')?.text?.includes('-s');
      return Boolean(appends) || /(?<!no)auto/.test(valueIn(snapshot, 'HISTCONTROL') ?? '');
    }),

  parts: ({ root }) =>
    ['enabled', ...KINDS.map((kind) => `${kind}/enabled`)]
      .flatMap((folder) => matching(root, `${folder}/*.bash`))
      .filter(isFile)
      .map((link) => {
        // The root may itself lie behind a link, and a part is known by its place below the root.
        const file = followLinks(link);
        const inRoot = join(root, basename(resolve(file, '../..')), basename(dirname(file)), basename(file));
        return existsSync(inRoot) ? inRoot : file;
      }),

  theme: ({ root, custom, snapshot }) => {
    const name = valueIn(snapshot, 'BASH_IT_THEME') ?? '';
    const folders = [valueIn(snapshot, 'CUSTOM_THEME_DIR') ?? join(custom, 'themes'), join(root, 'themes')];
    return [name, ...folders.map((dir) => join(dir, name, `${name}.theme.bash`))].find(
      (path) => path.startsWith('/') && isFile(path),
    );
  },

  ownFiles: ({ root, custom }) =>
    [
      ...['aliases', 'completion', 'plugins'].map((kind) => join(root, kind, `custom.${kind}.bash`)),
      ...matching(custom, '*.bash'),
      ...matching(custom, '*/*.bash'),
    ].filter(isFile),
};
