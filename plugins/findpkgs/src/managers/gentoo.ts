import { type Claim, claimsIn, type Manager } from './manager.js';

const IN_BRACKETS = /^(?<name>\S+\/\S+) \((?<path>\/.*?)( -> .*)?\)$/;

export const qfile: Manager = {
  program: 'qfile',
  async claims(paths, ask) {
    const lines = await ask(['--nocolor', ...paths]);
    // Older releases print the path in brackets.
    return [...claimsIn(lines, /^(?<name>\S+\/\S+): (?<path>\/.*)$/), ...claimsIn(lines, IN_BRACKETS)];
  },
};

export const equery: Manager = {
  program: 'equery',
  // Into a pipe it would leave out the paths.
  claims: async (paths, ask) =>
    claimsIn(await ask(['--no-color', '--no-pipe', 'belongs', '--name-only', ...paths]), IN_BRACKETS),
};

export const paludis: Manager = {
  program: 'cave',
  // It takes one path a run, and has no other way to tell owners.
  async claims(paths, ask) {
    const { default: pLimit } = await import('p-limit');
    const claims = await pLimit(4).map(paths, async (path) => {
      const names = await ask(['print-owners', '--type', 'full', '--format', '%c/%p\\n', path]);
      return names.map((name): Claim => [path, name]);
    });
    return claims.flat();
  },
};
