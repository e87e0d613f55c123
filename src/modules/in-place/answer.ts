// Answers a loader's request: records its code in a copy of the shell that asked, and proves the replay there.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { dataDir } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { keep } from '../../config/store.js';
import { encodeName } from '../../lib/bytes.js';
import { codeOf, messageOf } from '../../lib/errors.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { watchPath, type WatchedPath } from '../../lib/watch.js';
import { isPerTerminal } from '../catalogue/recognise.js';
import { PassingFailure, type Stage, tryInShell } from '../clean-shell.js';
import { knownPaths } from '../known-paths.js';
import { observe, trace, type Traced, withStandIns } from '../observe.js';
import { asIfIn } from '../own-file.js';
import { type Item, namesIn, textIn, valueIn } from '../snapshot.js';
import { conditionsOf, versionTests } from './conditions.js';
import { filesToDefer } from './deferred.js';
import { presenceTests, programsRead } from './file-conditions.js';
import { whyNotHere, whyNotHereByTrace } from './judge.js';
import { loaderPath, readIndex, type Variant } from './loaders.js';
import { differencesOfOrder, differencesOfReplay } from './prove.js';
import { replayCodeOf } from './replay-code.js';
import { type Request, stageOf } from './request.js';
import { programOfShell } from './shell-program.js';
import { type VariantContent, writeVariant } from './variant.js';

/** The code that a loader stands for. */
export interface Line {
  code: string;
  /** The command whose output it runs, if it is an eval. */
  command?: string;
  /** Whether the command after it depends on its status. */
  isTested?: boolean;
  /** The user's files that it was reached through, innermost first. */
  files: string[];
}

/** Gives the new variant, or undefined where the request is out of date. */
export async function answer(request: Request, line: Line): Promise<Variant | undefined> {
  const { loader, made } = request;
  const around = [...line.files, ...(readIndex(loader)?.watch ?? [])].map(watchPath);
  if (line.files.some((file) => (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > made))
    return undefined;
  const stage = stageOf(request);
  let content: VariantContent;
  try {
    stage.program = await programOfShell(loader.shell, request.state);
    content = await recordLine(request, stage, line);
    if (content.refusal && line.command && !line.isTested && !isPerTerminal(line.command))
      content = (await keepOutput(request, stage, line.command, content.refusal)) ?? content;
  } catch (error) {
    if (codeOf(error) !== 'MYSHELL_FAILED' || error instanceof PassingFailure) throw error;
    content = {
      conditions: { tests: versionTests(request), here: [], helpers: [] },
      presence: [],
      watch: [],
      functions: [],
      refusal: messageOf(error),
    };
  }
  if (!readIndex(loader)) return undefined;
  const namesEarlier = content.conditions.tests.some((test) => test.includes('_myshell_replayed'));
  const builtOn = namesEarlier ? loadedBefore(request).map(watchPath) : [];
  return writeVariant(loader, { ...content, builtOn, watch: [...around, ...content.watch] }, stage.program);
}

function loadedBefore({ state, loader }: Request): string[] {
  const names = valueIn(state, '_myshell_replayed')?.match(/\S+(?=:)/g) ?? [];
  return [join(dataDir(), `init.${loader.shell}`), ...names.map((name) => loaderPath({ ...loader, name }))];
}

async function recordLine(request: Request, stage: Stage, line: Line): Promise<VariantContent> {
  const { state, loader } = request;
  const [file] = line.files;
  const path = valueIn(state, 'PATH');
  const given = valueIn(state, '_myshell_arguments');
  const code = `${given ? `set -- ${quoteAll(given.split(' '))}; ` : ''}${file ? asIfIn(line.code, loader.shell, file) : line.code}`;
  const traced = await trace(stage, code, path);
  const refusal = whyNotHereByTrace(traced, request);
  if (!refusal) return recordTraced(request, stage, line, code, traced);

  const refused = { ...contentOf(request, traced, [], traced.inputs.read.map(watchPath)), refusal };
  const deferred = filesToDefer(traced, request);
  if (deferred.length === 0) return refused;
  const without = { ...stage, skipped: deferred.map((one) => one.file) };
  const rest = await trace(without, code, path);
  if (whyNotHereByTrace(rest, request)) return refused;
  const content = await recordTraced(request, without, line, code, rest);
  if (content.replay === undefined) return refused;
  const sourcing = deferred.map((one) => one.code).join('\n');
  const differing = await differencesOfOrder(withStandIns(stage, path), code, content.replay, sourcing);
  if (differing.length > 0) return refused;
  return {
    ...content,
    watch: [...content.watch, ...deferred.map((one) => watchPath(one.file))],
    live: `${content.live ?? ''}\n${sourcing}`,
    deferred: deferred.map((one) => ({ file: one.file, why: one.why })),
  };
}

/** For code whose trace shows nothing against a replay. */
async function recordTraced(
  request: Request,
  stage: Stage,
  line: Line,
  code: string,
  traced: Traced,
): Promise<VariantContent> {
  const { loader } = request;
  const observed = await observe(stage, code, traced);
  const { trial, changes } = observed;
  const functions = namesIn(changes, 'function');
  const watch = [...observed.watch, ...knownPaths(functions, trial.after).map(watchPath)];
  const content = contentOf(request, observed, changes, watch);
  const fails = line.isTested && trial.status !== 0;
  const refusal =
    whyNotHere(observed) ?? (fails ? 'it fails, and what comes next depends on that' : undefined);
  if (refusal) return { ...content, refusal };
  const replay = replayCodeOf(observed, loader);
  const differing = await differencesOfReplay(stage, trial, replay);
  if (differing.length > 0)
    return { ...content, refusal: `a replay would differ in: ${differing.slice(0, 4).join(', ')}` };
  const checksForUpdates = traced.ran.sources.some(({ file }) =>
    file.endsWith('/tools/check_for_upgrade.sh'),
  );
  return {
    ...content,
    functions,
    // bash-it notes the outermost file that it was sourced from.
    replay: replay.replaceAll(`${trial.own.folder}/code`, line.files.at(-1) ?? ''),
    live: checksForUpdates && loader.shell === 'zsh' ? shellFile('replay/oh-my-zsh.zsh') : undefined,
  };
}

function contentOf(request: Request, traced: Traced, changes: Item[], read: WatchedPath[]): VariantContent {
  // The files of the functions that it called, which were there before it.
  const called = new Set(
    traced.ran.commands.flatMap(({ words: [name = ''] }) => textIn(request.state, 'source', name) ?? []),
  );
  const earlier = [...called]
    .filter((file) => file.startsWith('/') && !file.includes('/myshell/'))
    .map(watchPath);
  const watch = [...read, ...earlier, ...programsRead(traced)];
  return {
    conditions: conditionsOf(request, traced, changes),
    presence: presenceTests(traced, watch),
    watch,
    functions: [],
  };
}

/** Code that must run in each shell can still be spared the command that prints it. */
async function keepOutput(
  request: Request,
  stage: Stage,
  command: string,
  why: string,
): Promise<VariantContent | undefined> {
  const piped = { ...stage, terminal: false };
  const code = `(${command}\n)`;
  const traced = await trace(piped, code, valueIn(request.state, 'PATH'));
  if (whyNotHereByTrace(traced, request)) return undefined;
  const { stdout, stderr, status, lingers } = await tryInShell(piped, code);
  if (status !== 0 || stderr || lingers || stdout !== traced.trial.stdout) return undefined;
  const script = keep(join(request.loader.folder, 'functions'), request.loader.name, encodeName(stdout));
  const content = contentOf(request, traced, [], [...traced.inputs.read, script].map(watchPath));
  return { ...content, kept: why, live: `\\. ${quote(script)} 2>&1` };
}
