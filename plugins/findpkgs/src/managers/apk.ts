import { claimsIn, type Manager } from './manager.js';

// "LINK symlink target is owned by" means that the link itself has no owner.
const LINE = /^(?<path>.*)(?<! symlink target) is owned by (?<name>\S+)-\d[^-]*(-r\d+)?$/;

export const apk: Manager = {
  program: 'apk',
  noOwner: /Could not find owner/,
  claims: async (paths, ask) => claimsIn(await ask(['info', '--who-owns', ...paths]), LINE),
};
