import { realPath } from '@myshell/lib/arguments';
import { unlessMissing } from '@myshell/lib/errors';
import type { Claim, Manager } from './manager.js';

// Homebrew keeps no list of files: a package owns what is in its folder of the Cellar or the Caskroom.
export const brew: Manager = {
  program: 'brew',
  async claims(paths, ask) {
    const answers = await Promise.all([ask(['--cellar']), ask(['--caskroom'])]);
    const stores = answers.flat().map((store) => `${unlessMissing(() => realPath(store)) ?? store}/`);
    return paths.flatMap((path): Claim[] => {
      const store = stores.find((prefix) => path.startsWith(prefix));
      const name = store && path.slice(store.length).split('/')[0];
      return name ? [[path, name]] : [];
    });
  },
};
