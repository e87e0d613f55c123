// Replays each module's recording, in the config's order.
import { aliasSwitch } from '../../lib/alias-switch.js';
import { digest } from '../../lib/digest.js';
import { quote, quoteAll } from '../../lib/quote.js';
import type { Lazy, Recording } from '../../modules/recording.js';
import { editCode, type ListEdit } from '../../modules/replay.js';
import type { Target } from '../emit/target.js';
import { lines, undoneBy } from '../emit/words.js';
import { stubbed } from '../shell-function.js';
import type { Section } from './section.js';
import { defineStubs } from './stubs.js';

// A folder of PATH that a version manager swaps for another.
const VERSION = /^(v?\d+(\.\d+)+.*|current)$/;

const idOf = (...parts: unknown[]): string => digest(JSON.stringify(parts)).slice(0, 8);
const isOnPath = ({ name, place }: ListEdit): boolean => name === 'PATH' && place !== 'out';

export const modules: Section = {
  title: 'modules',
  emit(plan, target) {
    const stubs = stubbed(plan.functions, target.shell);
    const own = plan.modules[target.shell].filter((one) => !('rc' in one));
    const lazy = own.filter((one) => one.load === 'lazy');
    const edits = lazy.flatMap(({ replay }) => replay.edits);
    const stubsOf = ({ name }: Recording): string =>
      defineStubs(
        stubs.filter(({ module }) => module === name),
        target,
      );
    const replayed = lines(own.map((one) => lines(emitModule(one, target), stubsOf(one))));
    const version = target.shell === 'bash' && replayed && lazy[0]?.version;
    const scripts = own.flatMap((one) => ('script' in one ? target.path(one.script) : []));
    return lines(
      edits.length > 0 && target.include('lists'),
      edits.some(isOnPath) && target.include('init/path'),
      version
        ? target.code('init/module-version', {
            VERSION: version,
            REPLAYED: replayed,
            SCRIPTS: scripts.join(' '),
            SOURCE: emitSource('"$_myshell_script"', { isSilenced: true }, target),
          })
        : replayed,
    );
  },
};

function emitModule(recording: Recording, target: Target): string {
  const once = (ID: string, CODE: string): string => CODE && target.code('init/module-once', { ID, CODE });
  if (recording.load === 'eager') {
    const { script, watch, printed, loader } = recording;
    return once(
      idOf(script, watch),
      emitSource(target.path(script), { isSilenced: printed !== '', loader }, target),
    );
  }
  if (recording.load !== 'lazy') return '';
  const { edits, state, aliases, completions } = recording.replay;
  const own = edits.filter(({ name }) => name === 'FPATH').map(editCode);
  return lines(
    once(idOf(recording.name, recording.replay), lines(emitEnvironment(recording, target), own, state)),
    aliases.map(([, code]) => code),
    undoneBy(
      'unalias --',
      aliases.map(([name]) => name),
    ),
    target.interactive(lines(completions)),
  );
}

function emitSource(
  script: string,
  { isSilenced, loader }: { isSilenced: boolean; loader?: string },
  target: Target,
): string {
  // A variable of its own, since the module may call a stub, and the runtime then loads in between.
  const { off, restore } = aliasSwitch(target.shell, '_myshell_aliased');
  const source = `. ${script}${isSilenced ? ' >/dev/null 2>&1' : ''}`;
  const LOAD = loader ? `. ${target.path(loader)} 2>/dev/null || ${source}` : source;
  return target.code('init/module-source', {
    OWN_ALIASES_OFF: off,
    OWN_ALIASES_BACK: restore,
    SCRIPT: script,
    LOAD,
  });
}

function emitEnvironment({ name, replay, stubs }: Lazy, target: Target): string {
  const edits = replay.edits.filter((edit) => edit.name !== 'FPATH');
  if (edits.length + replay.exports.length === 0) return '';
  const ID = idOf(name, edits, replay.exports);
  const added = edits.filter(isOnPath);
  const onPath = added.map(({ dir }) => `:$PATH: == *:${familyOf(dir, quote)}:*`).join(' || ');
  // A version manager's folder on PATH shows that it is at work, whoever put it there.
  const isManager =
    added.length > 0 &&
    (stubs !== undefined || added.some(({ dir }) => dir.split('/').some((part) => VERSION.test(part))));
  const patterns = added.flatMap(({ dir, place }) =>
    place === 'front' ? familyOf(dir, (part) => part.replace(/[\\()|<>[\]*?]/g, '\\$&')) : [],
  );
  const keep = lines(
    patterns.length > 0 && target.code('init/module-keep', { PATTERNS: quoteAll(patterns) }),
    isManager && replay.exports.map(([variable, code]) => `[[ -n \${${variable}+set} ]] || ${code}`),
  );
  return target.code('init/module-environment', {
    ID,
    IS_INHERITED: isManager ? onPath : `\${_myshell_inherited-} == *${ID}*${onPath && ` && (${onPath})`}`,
    KEEP: keep || ':',
    EDITS: lines(edits.map(editCode)),
    EXPORTS: lines(replay.exports.map(([, code]) => code)),
  });
}

/** A pattern for the folder, in any version. */
function familyOf(dir: string, literal: (part: string) => string): string {
  return dir
    .split('/')
    .map((part) => (VERSION.test(part) ? '*' : part && literal(part)))
    .join('/');
}
