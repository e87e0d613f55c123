// A file of functions is read only at its first call, so no start shows its syntax errors.
import type { Shell } from '../../config/paths.js';
import type { Plan } from '../../init/plan.js';
import { eachAtOnce } from '../../lib/each.js';
import { tildify } from '../../lib/home.js';
import { editing, error, type Found } from './finding.js';
import { inShell, reasonOf } from './startup.js';

/** One that some shell can read may be meant for that shell alone. */
export async function checkFunctionFiles(shells: Shell[], { functions }: Plan): Promise<Found[]> {
  const files = new Set(
    functions.flatMap(({ unit, plugin, module }) => (unit && !plugin && !module ? unit.file.path : [])),
  );
  const found: Found[] = [];
  await eachAtOnce(files, 4, async (file) => {
    const reasons: string[] = [];
    for (const shell of shells) {
      const parsed = await inShell(shell, ['-n', file]);
      if (parsed.exitCode === 0) return;
      reasons.push(reasonOf(parsed));
    }
    if (reasons[0])
      found.push(
        error(
          `${tildify(file)} cannot be loaded: ${reasons[0].replace(`${file}:`, '').trim()}`,
          editing(file),
        ),
      );
  });
  return found.sort((a, b) => a.problem.localeCompare(b.problem));
}
