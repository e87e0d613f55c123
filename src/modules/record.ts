// Records one module in one clean shell.
import { realpathSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { dataDir } from '../config/paths.js';
import { keep } from '../config/store.js';
import { encodeName } from '../lib/bytes.js';
import { digest } from '../lib/digest.js';
import { codeOf, messageOf, unlessMissing } from '../lib/errors.js';
import { quote } from '../lib/quote.js';
import { watchPath, type WatchedPath } from '../lib/watch.js';
import { Failure } from '../sdk/errors.js';
import { withCatalogueCode } from './catalogue/script.js';
import { drawsPrompt, isQuick, whyEager } from './choose.js';
import { lastWords, PassingFailure, type Stage } from './clean-shell.js';
import type { Module } from './entries.js';
import { placesOf } from './inputs.js';
import { knownPaths } from './known-paths.js';
import { knownByFunctions } from './known.js';
import { type ModuleSource, sourceFor } from './module-source.js';
import { type Ground, needsOf, type Readers } from './needs.js';
import { observe, type Observed, trace } from './observe.js';
import { isFile } from './ran.js';
import { type Recording, recordingsDir } from './recording.js';
import { bodiesOf, ownChanges, replayOf } from './replay.js';
import { modulePath } from './script.js';
import { type Item, namesIn, valueIn } from './snapshot.js';

const PASSING = /^E(NOSPC|DQUOT|[MN]FILE|AGAIN|NOMEM|IO)$/;
// It claims that the root folder is missing, so whatever watches it is stale at once.
const NEVER_FRESH: WatchedPath = { path: '/' };

/** Never throws for a fault of the module: the recording says what went wrong. */
export async function record(module: Module, stage: Stage, ground: Ground, key: string): Promise<Recording> {
  const { name, entry } = module;
  const watch = (entry.watch ?? []).map((path) => watchPath(modulePath(path, stage.shell, stage.env)));
  try {
    const source = await sourceFor(module, stage, watch);
    if (!source) return { name, key, watch, load: 'none', why: `it has no code for ${stage.shell}` };
    return await recordSource(module, source, { ...stage, env: source.env }, ground, { key, watch });
  } catch (error) {
    if (codeOf(error) === 'MYSHELL_INTERRUPTED') throw error;
    const { syscall } = error as NodeJS.ErrnoException;
    if (error instanceof PassingFailure || PASSING.test(codeOf(error) ?? '') || syscall === 'mkdtemp')
      return {
        name,
        key,
        watch: [NEVER_FRESH],
        load: 'failed',
        why: `${messageOf(error)}. The next shell tries again`,
      };
    // It names nothing that could be met, so any change of the config or of an earlier module gives it another try.
    return {
      name,
      key,
      watch,
      load: 'failed',
      why: messageOf(error),
      needs: { ...needsOf(NO_READERS, ground), named: '' },
    };
  }
}

const NO_READERS: Readers = { code: [], programs: [], readsHostName: false };

async function recordSource(
  module: Module,
  source: ModuleSource,
  stage: Stage,
  ground: Ground,
  { key, watch }: Pick<Recording, 'key' | 'watch'>,
): Promise<Recording> {
  const { name, entry } = module;
  const { shell } = stage;
  const script = keep(
    recordingsDir(),
    `${name}.${shell}`,
    encodeName(withCatalogueCode(module, shell, source.script)),
  );
  const code = `. ${quote(script)}`;
  const observed = await observe(stage, code, await trace(stage, code));
  const { trial } = observed;
  const changes = ownChanges(observed);
  const functions = namesIn(changes, 'function');
  const known = knownByFunctions(functions);
  const stubs = known.some((one) => one.stubs) ? known.flatMap((one) => one.stubs ?? []) : undefined;
  watch.push(...knownPaths(functions, trial.after).map(watchPath));
  const perTerminal = [module.known, ...known].find((one) => one?.perTerminal)?.perTerminal?.why;
  const needsStart =
    perTerminal ?? whyEager(stubs ? { ...observed, inputs: { ...observed.inputs, nearby: [] } } : observed);
  const isEager = (entry.load ?? (needsStart ? 'eager' : 'lazy')) === 'eager';
  // What loads at each start looks for itself. A module that fails may be mended by any of its files.
  const problem = problemOf(observed, changes);
  if (!isEager || problem)
    watch.push(...watchOf(observed).filter(({ path }) => !watch.some((one) => one.path === path)));
  if (problem) throw new Failure(problem);

  const loaded = {
    name,
    key,
    watch,
    script,
    functions,
    printed: lastWords(trial.stdout + trial.stderr),
    defines: definesOf(changes),
    needs: needsOf(readersOf(observed, source), ground),
    why: entry.load
      ? `the ${module.written.load ? 'config' : 'catalogue'} says "load: ${entry.load}"`
      : (needsStart ?? 'nothing in it must run at start'),
    ...((drawsPrompt(observed) || known.some(({ theme }) => theme)) && { prompt: true as const }),
  };
  const hasShortcut = known.some(({ eachPrompt }) => eachPrompt.length > 0);
  if (isEager)
    return { ...loaded, load: 'eager', ...(!hasShortcut && isQuick(observed) && { quick: true as const }) };
  return {
    ...loaded,
    load: 'lazy',
    bodies: keep(recordingsDir(), `${name}-functions.${shell}`, encodeName(bodiesOf(changes, shell))),
    replay: replayOf(observed),
    stubs,
    version: /^\d+\.\d+/.exec(valueIn(trial.after, `${shell.toUpperCase()}_VERSION`) ?? '')?.[0],
  };
}

/** What it read, and what it looked for and did not find. What lies in the data dir never changes. */
function watchOf({ watch, inputs, trial }: Observed): WatchedPath[] {
  const path = valueIn(trial.after, 'PATH') ?? '';
  // /bin and /usr/bin are often one folder.
  const folders = [
    ...new Set(path.split(':').map((dir) => unlessMissing(() => realpathSync(dir)) ?? dir)),
  ].join(':');
  const lacking = inputs.sought
    .filter((name) => !name.startsWith('_') && !trial.after.has(`function ${name}`))
    .map((name) => placesOf(name, folders))
    .filter((places) => !places.some(isFile));
  const missing = [...inputs.tested.map(([, tested]) => tested), ...lacking.flat()]
    .filter(isAbsolute)
    .map(watchPath)
    .filter(({ modified }) => !modified);
  const all = new Map([...watch, ...missing].map((one) => [one.path, one]));
  return [...all.values()].filter((one) => !dirname(one.path).startsWith(dataDir()));
}

function readersOf({ ran }: Observed, { program }: ModuleSource): Readers {
  const lines = ran.sources.flatMap((source) => source.ran).join('\n');
  const isOwn = (file: string): boolean => !/^(\/usr)?\/s?bin\/(\w{1,5}|(base|dir)name|readlink)$/.test(file);
  const programs = [...ran.programs.values()];
  return {
    code: ran.sources.flatMap(({ file }) => file || []),
    programs: [...(program ? [program] : []), ...programs.filter(isOwn)],
    readsHostName: /\$\{?HOST(NAME)?\b|\buname -[an]/.test(lines) || ran.programs.has('hostname'),
  };
}

function definesOf(changes: Item[]): Record<string, string> {
  const texts = new Map<string, string>();
  for (const { kind, name, text = '' } of changes) {
    const key = kind === 'option' ? '*' : name;
    if (['option', 'variable', 'alias', 'function'].includes(kind))
      texts.set(key, (texts.get(key) ?? '') + text);
  }
  return Object.fromEntries([...texts].sort().map(([name, text]) => [name, digest(text).slice(0, 8)]));
}

function problemOf({ trial, inputs }: Observed, changes: Item[]): string | undefined {
  const { status, stderr, after } = trial;
  const [, lacking] =
    /command not found: (\S+)/.exec(stderr) ?? /([^\s:]+): command not found/.exec(stderr) ?? [];
  if (lacking && status !== 0)
    return `it calls ${lacking}. Install that, or add the module that defines it before this one`;
  const syntax = /^.*(syntax error|parse error).*/m.exec(stderr)?.[0];
  // A last line such as `[ -f x ] && . x` fails without meaning to.
  const failed = status !== 0 && (stderr.trim() !== '' || changes.length === 0);
  const missing = inputs.sought.find(
    (name) => !after.has(`function ${name}`) && !placesOf(name, valueIn(after, 'PATH') ?? '').some(isFile),
  );
  if (failed && missing && !stderr.trim()) return `it looks for ${missing}, which is not installed`;
  return syntax ?? (failed ? `it ended with status ${status}${lastWords(stderr)}` : undefined);
}
