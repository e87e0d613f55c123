import { resolve } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { desktop } from './desktop.js';
import type { Dialect } from './dialect.js';
import { git } from './git.js';
import { mysql } from './mysql.js';
import { php } from './php.js';
import { plain } from './plain.js';
import { samba } from './samba.js';
import { systemd } from './systemd.js';

export const DIALECTS = [git, systemd, php, samba, mysql, desktop, plain];

/** The dialect with this name. Without one, that of the file's name, or else of the name that it links to. */
export function chooseDialect(file: string, wanted?: string): Dialect {
  const ofPath = (path: string): Dialect | undefined => DIALECTS.find(({ files }) => files?.test(path));
  const named = DIALECTS.find(({ name }) => name === wanted);
  return named ?? ofPath(resolve(file)) ?? ofPath(followLinks(resolve(file))) ?? plain;
}
