import { claimsIn, type Manager } from './manager.js';

export const pacman: Manager = {
  program: 'pacman',
  noOwner: /No package owns|failed to (read|find)|cannot resolve/,
  claims: async (paths, ask) =>
    claimsIn(await ask(['--query', '--owns', ...paths]), /^(?<path>.*) is owned by (?<name>\S+) \S+$/),
};
