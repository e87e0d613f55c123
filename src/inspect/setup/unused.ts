import { loadConfig } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import { readRc } from '../../init/rc.js';
import { home } from '../../lib/home.js';
import { installedButUnused } from '../../modules/catalogue/unused.js';
import type { Trial } from '../starts/report.js';

/** A line that names the modules which are installed here, and which no shell loads. Or none. */
export function unusedModules(shells: Shell[], trials: Trial[]): string[] {
  const seen = trials.filter(({ way }) => way.interactive && way.program !== 'sh');
  if (seen.length === 0 || seen.some(({ failed }) => failed)) return [];
  const files = new Set(seen.flatMap((trial) => trial.files).filter((file) => file.startsWith(`${home()}/`)));
  const names = installedButUnused(loadConfig(), {
    shells,
    functions: seen.flatMap(({ functions }) => functions),
    code: [...files].map(readRc).join('\n'),
  });
  return names.length === 0
    ? []
    : [
        `Installed here, and not loaded: ${names.join(', ')}. To load them, run "myshell modules add ${names.join(' ')}".`,
      ];
}
