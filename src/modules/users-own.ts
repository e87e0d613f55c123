import { accessSync, constants } from 'node:fs';
import { followLinks } from '../lib/atomic.js';
import { home } from '../lib/home.js';

// Code that belongs to a tool, and that its next update would overwrite.
const NOT_THE_USERS =
  /\/(\.?oh-?my-?(zsh|bash)|\.?bash[_-]it|\.z(prezto|im|plug|gen\w*)|\.?anti(dote|gen)|\.(nvm|rvm|sdkman|asdf|fzf|cargo|cache|\w+env)|share|plugins|vendor|node_modules|myshell)\/(?!custom\/[^/]+$)/;

/** Whether a file of shell code is one that the user writes, and no tool's. */
export function isUsersOwn(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (
      file.startsWith(`${home()}/`) &&
      ![file, followLinks(file)].some((path) => NOT_THE_USERS.test(path.slice(home().length)))
    );
  } catch {
    return false;
  }
}
