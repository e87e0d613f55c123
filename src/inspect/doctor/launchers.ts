// Will the launchers still find a Node under cron?
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plan } from '../../init/plan.js';
import { changesOf } from '../../init/setup/action.js';
import { filesWritten } from '../../init/setup/history.js';
import { launchersIn, planLaunchers } from '../../init/setup/launchers.js';
import { followLinks } from '../../lib/atomic.js';
import { home, tildify } from '../../lib/home.js';
import { searchPath } from '../../lib/programs.js';
import { asWord } from '../words.js';
import { error, type Found, warning } from './finding.js';

// Paths as `quote` writes them, where they hold no quote themselves.
const CALLED = /^(?:node|cli)='?([^'\n]+)'?$/gm;

export function checkLaunchers({ functions }: Plan): Found[] {
  return launcherFolders().flatMap((dir) => {
    const texts = launchersIn(dir).map((file) => readFileSync(file, 'utf8'));
    const gone = texts
      .flatMap((text) => [...text.matchAll(CALLED)].map(([, path = '']) => path))
      .find((path) => !existsSync(path));
    // Those of the first release fall back on PATH alone.
    const areOld = texts.some((text) => text.includes('|| node=node'));
    if (!gone && !areOld) return [];
    const problem = gone
      ? `The launchers in ${tildify(dir)} call ${gone}, which is gone.`
      : `The launchers in ${tildify(dir)} are old ones, which stop working under cron when Node is upgraded.`;
    const mend = { changes: changesOf(planLaunchers(dir, functions)) };
    return (gone && areOld ? error : warning)(problem, `myshell setup --bin ${asWord(dir)}`, mend);
  });
}

function launcherFolders(): string[] {
  const own = [...searchPath(), join(home(), 'bin'), join(home(), '.local/bin')].filter((dir) =>
    dir.startsWith(`${home()}/`),
  );
  return [...new Set([...[...filesWritten().keys()].map(dirname), ...own.map(followLinks)])];
}
