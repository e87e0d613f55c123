// The code of a loader: one module's replay and stubs. The rest of an rc file may call any of its
// functions, so each has one.
import { digest } from '../../lib/digest.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { LISTS } from '../../modules/known.js';
import type { Lazy, Recording } from '../../modules/recording.js';
import { emitModule } from '../sections/modules.js';
import type { Target } from './target.js';
import { lines } from './words.js';

type Loaded = Extract<Recording, { script: string }>;

export function emitLoader(recording: Loaded, target: Target, stamps: string): string {
  const code = lines(
    `[[ ${freshness(recording, stamps).join(' &&\n')} ]] || return 1`,
    recording.load === 'lazy' && emitStubs(recording, target),
    // As the line that it stands for, it runs each time the rc file does, and a reload leaves it alone.
    "_myshell_init_modules=${_myshell_modules-} _myshell_init_undo=${_myshell_undo-} _myshell_modules=''",
    emitModule(recording, target),
    '_myshell_modules=$_myshell_init_modules _myshell_undo=$_myshell_init_undo',
    `_myshell_rc_loaded+=${quote(` ${recording.name}`)}`,
  );
  return `# Built by myshell, for the line of your rc file that names it.\n${target.unaliased(code)}`;
}

function freshness(recording: Loaded, stamps: string): string[] {
  const { watch, rc } = recording;
  const stamp = (name: string): string => quote(`${stamps}/${name}`);
  return [
    `-e ${quote(stamps)} && -r ${quote(recording.load === 'lazy' ? recording.bodies : recording.script)}`,
    ...watch
      .filter(({ modified }) => modified)
      .map(({ path }) => quote(path))
      .map(
        (path, at) => `-e ${path} && ! ${path} -nt ${stamp(`${at}+`)} && ! ${path} -ot ${stamp(`${at}-`)}`,
      ),
    ...watch.filter(({ modified }) => !modified).map(({ path }) => `! -e ${quote(path)}`),
    ...(rc?.given ?? [])
      .filter(([name]) => !LISTS.has(name))
      .map(([name, value]) => `\${${name}-} == ${quote(value)}`),
  ];
}

function emitStubs({ functions, bodies, replay }: Lazy, target: Target): string {
  const load = `_myshell_rc_${digest(bodies).slice(0, 8)}`;
  return lines(
    replay.edits.length > 0 && target.code('lists'),
    functions.length > 0 && target.code('loader'),
    functions.length > 0 &&
      `function ${load} { _myshell_rc_load ${quoteAll([load, bodies, ...functions])}; }`,
    functions.map((name) => `function ${name} { ${load} && ${name} "$@";}`),
  );
}
