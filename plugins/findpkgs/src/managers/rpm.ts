import type { Claim, Manager } from './manager.js';

// rpm does not say which file an answer is for. A file that no package can own, asked after each, does.
const DIVIDER = '/proc/version';

export const rpm: Manager = {
  program: 'rpm',
  noOwner: /^error: file /,
  async claims(paths, ask) {
    const files = paths.flatMap((path) => [path, DIVIDER]);
    const claims: Claim[] = [];
    let index = 0;
    for (const line of await ask(['--query', '--queryformat', '=%{NAME}\\n', '--file', ...files])) {
      if (line.startsWith(`file ${DIVIDER} is not owned`)) index++;
      else if (line.startsWith('=')) claims.push([paths[index] ?? '', line.slice(1)]);
    }
    return claims;
  },
};
