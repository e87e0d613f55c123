// What oh-my-zsh.sh loads, given the shell that it left.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { matching } from '../../modules/files.js';
import { valueIn } from '../../modules/snapshot.js';
import type { Reader } from './framework.js';

// Every user feels these: keys, history, the Tab menu, titles, colours, `..` and `take`.
const FELT =
  /^(completion|directories|functions|grep|history|key-bindings|misc|termsupport|theme-and-appearance)$/;
// These look after the framework itself.
const UPKEEP = /^(cli|compfix|diagnostics)$/;

const firstThere = (paths: string[]): string | undefined => paths.find((path) => existsSync(path));

export const ohMyZsh: Reader = {
  obsolete:
    /^(ZSH|ZSH_(CUSTOM|THEME|THEME_RANDOM_\w+|COMPDUMP|DISABLE_COMPFIX)|plugins|DISABLE_(AUTO_UPDATE|UPDATE_PROMPT)|UPDATE_ZSH_DAYS|:omz:update)$/,

  library: ({ root, custom, snapshot }, isCalled) =>
    matching(root, 'lib/*.zsh')
      .map((file) => firstThere([join(custom, 'lib', basename(file))]) ?? file)
      .filter((file) => {
        const name = basename(file, '.zsh');
        if (name === 'correction') return valueIn(snapshot, 'ENABLE_CORRECTION') === 'true';
        return FELT.test(name) || (!UPKEEP.test(name) && isCalled(file));
      }),

  parts: ({ root, custom, snapshot }) => [
    ...[join(custom, 'completions')].filter((dir) => matching(dir, '_*').length > 0),
    ...[...new Set(valueIn(snapshot, 'plugins')?.match(/\S+/g))].flatMap(
      (name) =>
        [custom, root]
          .map((folder) => join(folder, 'plugins', name))
          .find((dir) => firstThere([join(dir, `${name}.plugin.zsh`), join(dir, `_${name}`)])) ?? [],
    ),
  ],

  theme: ({ root, custom, snapshot }) =>
    firstThere(
      [custom, join(custom, 'themes'), join(root, 'themes')].map((dir) =>
        join(dir, `${valueIn(snapshot, 'ZSH_THEME') ?? ''}.zsh-theme`),
      ),
    ),

  ownFiles: ({ custom }) => matching(custom, '*.zsh'),
};
