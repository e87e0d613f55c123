// Do the shells start clean, and is what the init made still there at the first prompt?
import { configDir, dataDir } from '../../config/paths.js';
import type { Plan } from '../../init/plan.js';
import { loginFiles, rcFile, readRc } from '../../init/rc.js';
import { bodyIn } from '../../init/setup/blocks.js';
import { loginFile, planBlocks } from '../../init/setup/edits.js';
import { expandHome, tildify } from '../../lib/home.js';
import { quote } from '../../lib/quote.js';
import { counted } from '../../lib/text.js';
import type { Trial } from '../starts/report.js';
import type { Way } from '../starts/ways.js';
import { hasTerminal } from '../terminal.js';
import { editing, error, type Found, warning } from './finding.js';

// How bash, zsh and dash begin a message about a file.
const PLACE = /^(?:-?\w*sh: (?:\d+: )?)?([~/][^:]*)(?:: line |:)(\d+)?/;
// That is a finding of its own.
const BROKEN_INIT = /myshell\/init\.\w+:.*(syntax error|parse error|: `)/;
const ONLY_FOR_LACK_OF_TERMINAL = /^stty: |can't change option: (zle|monitor)|line editing not enabled/;

/** The file that a start of this kind reads first. */
function firstFile({ program, login }: Way): string {
  if (program === 'sh') return loginFiles().at(-1) ?? '';
  return program === 'bash' && login ? loginFile() : rcFile(program);
}

/** What goes wrong in several ways of starting is told of the first. */
export function checkStarts(trials: Trial[]): Found[] {
  const told = new Set<string>();
  const isNew = (text: string): boolean => !told.has(text) && Boolean(told.add(text));
  return trials.flatMap((trial) => {
    const { way, failed, errors, output } = trial;
    if (failed) return isNew(way.program + failed.how) ? failedStart(trial) : [];
    const lines = errors
      .filter((line) => hasTerminal() || !ONLY_FOR_LACK_OF_TERMINAL.test(line))
      .filter((line) => !BROKEN_INIT.test(line) && isNew(line.replace(/^-?\w*sh: /, '')));
    const [greeting] = way.interactive || way.login ? [] : output;
    return [
      ...(lines.length > 0 ? [noisyStart(way, lines)] : []),
      ...(greeting
        ? [warning(`${way.name} prints "${greeting}", which breaks scp and rsync.`, editing(overSsh(trial)))]
        : []),
    ];
  });
}

function overSsh({ way, files }: Trial): string {
  return (way.program === 'zsh' ? files[0] : undefined) ?? firstFile(way);
}

function failedStart({ way, failed }: Trial): Found {
  const how = failed?.how ?? '';
  const fix = editing(firstFile(way));
  if (failed?.kind !== 'broken') return warning(`${way.name} could not be checked: it ${how}.`, fix);
  // A block that is out of date may be the cause.
  const shell = way.program === 'zsh' ? 'zsh' : 'bash';
  return planBlocks([shell]).some(({ path }) => bodyIn(readRc(path)))
    ? error(`${way.name} ${how}.`, `myshell setup --shell ${shell}`, { blocks: shell })
    : (way.program === 'sh' ? warning : error)(`${way.name} ${how}.`, fix);
}

function noisyStart(way: Way, lines: string[]): Found {
  const isOurs = (line: string): boolean =>
    /\b_?myshell/.test(line) || [configDir(), dataDir()].some((dir) => line.includes(tildify(dir)));
  const line = lines.find(isOurs) ?? lines[0] ?? '';
  const more = lines.length > 1 ? `, and ${counted(lines.length - 1, 'more line')}` : '';
  const problem = `${way.name} prints "${line.slice(0, 300)}"${more}.`;
  const [, file = firstFile(way), number] = PLACE.exec(line) ?? [];
  if (expandHome(file).startsWith(dataDir())) return error(problem, 'command myshell build', {});
  return (isOurs(line) ? error : warning)(problem, editing(expandHome(file), Number(number)));
}

export function checkHooks(trials: Trial[]): Found[] {
  const lost = trials.filter(({ way, lostHook }) => way.interactive && lostHook);
  return lost
    .filter(({ way }, at) => lost.findIndex((other) => other.way.program === way.program) === at)
    .map(({ way }) => {
      const [list, adding] =
        way.program === 'bash'
          ? ['PROMPT_COMMAND', 'PROMPT_COMMAND="$PROMPT_COMMAND; ..."']
          : ['precmd_functions', 'precmd_functions+=(...)'];
      return error(
        `In ${way.name}, a line after myshell's block replaces ${list}, and so drops its prompt hook. Move that line above the block, or write ${adding}.`,
        editing(firstFile(way)),
      );
    });
}

/** An alias that only adds words to the tool of its name hides nothing. */
export function checkAliases(trials: Trial[], { functions }: Plan): Found[] {
  const tools = functions.filter(({ plugin, clash }) => plugin && plugin.state !== 'off' && !clash);
  return tools.flatMap(({ name, from }) => {
    const hider = trials.find(({ aliases }) => ![name, 'myshell', undefined].includes(aliases.get(name)));
    if (!hider) return [];
    return warning(
      `${name} of ${from} is hidden by an alias in ${hider.way.program}.`,
      `myshell config set ${quote(`aliases.my${name}`)} ${quote(`\\${name}`)}`,
    );
  });
}
