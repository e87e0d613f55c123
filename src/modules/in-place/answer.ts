// Answers a loader's request: records its code in a copy of the shell that asked, and proves the replay there.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shellFile } from '../../config/shell-file.js';
import { keep } from '../../config/store.js';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { encodeName } from '../../lib/bytes.js';
import { codeOf, messageOf } from '../../lib/errors.js';
import { withScratchFolder } from '../../lib/process-group.js';
import { quote } from '../../lib/quote.js';
import { sight, type Sighting } from '../../lib/watch.js';
import { isPerTerminal } from '../catalogue/recognise.js';
import { PassingFailure, type Stage, tryInShell } from '../clean-shell.js';
import { knownPaths } from '../known-paths.js';
import { differingChanges, observe, type Observed, trace, type Traced } from '../observe.js';
import { asIfIn } from '../own-file.js';
import { type Item, namesIn, textIn, valueIn } from '../snapshot.js';
import { conditionsOf } from './conditions.js';
import { presenceTests, programsRead } from './file-conditions.js';
import { whyNotHere, whyNotHereByTrace } from './judge.js';
import { withBodies } from './lazy-functions.js';
import { readIndex, type Variant } from './loaders.js';
import { replayCodeOf } from './replay-code.js';
import { type Request, stageOf } from './request.js';
import { compile, type VariantContent, writeVariant } from './variant.js';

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
  const around = [...line.files, ...(readIndex(loader)?.watch ?? [])].map(sight);
  if (line.files.some((file) => (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > made))
    return undefined;
  const stage = stageOf(request);
  let content: VariantContent;
  try {
    content = await recordLine(request, stage, line);
    if (content.refusal && line.command && !line.isTested && !isPerTerminal(line.command))
      content = (await keepOutput(request, stage, line.command, content.refusal)) ?? content;
  } catch (error) {
    if (codeOf(error) !== 'MYSHELL_FAILED' || error instanceof PassingFailure) throw error;
    content = {
      conditions: { tests: [], here: [], helpers: [] },
      presence: [],
      watch: [],
      functions: [],
      refusal: messageOf(error),
    };
  }
  if (!readIndex(loader)) return undefined;
  return writeVariant(loader, { ...content, watch: [...around, ...content.watch] });
}

async function recordLine(request: Request, stage: Stage, line: Line): Promise<VariantContent> {
  const { state, loader } = request;
  const [file] = line.files;
  const given = valueIn(state, '_myshell_arguments');
  const code = `${given ? `set -- ${given.split(' ').map(quote).join(' ')}; ` : ''}${file ? asIfIn(line.code, loader.shell, file) : line.code}`;
  const traced = await trace(stage, code, valueIn(state, 'PATH'));
  const early = whyNotHereByTrace(traced, request);
  if (early) return { ...contentOf(request, traced, [], traced.inputs.read.map(sight)), refusal: early };

  const observed = await observe(stage, code, traced);
  const functions = namesIn(observed.changes, 'function');
  const watch = [...observed.watch, ...knownPaths(functions, observed.trial.after).map(sight)];
  const content = contentOf(request, observed, observed.changes, watch);
  const fails = line.isTested && observed.trial.status !== 0;
  const refusal = whyNotHere(observed) ?? (fails ? 'it fails, and what comes next depends on that' : undefined);
  if (refusal) return { ...content, refusal };
  const replay = replayCodeOf(observed, loader);
  const differing = await prove(stage, observed, replay);
  if (differing) return { ...content, refusal: `a replay would differ in: ${differing}` };
  const checksForUpdates = traced.ran.sources.some((source) =>
    source.file.endsWith('/tools/check_for_upgrade.sh'),
  );
  return {
    ...content,
    functions,
    // bash-it notes the outermost file that it was sourced from.
    replay: replay.replaceAll(`${observed.trial.own.folder}/code`, line.files.at(-1) ?? ''),
    live: checksForUpdates && loader.shell === 'zsh' ? shellFile('replay/oh-my-zsh.zsh') : undefined,
  };
}

function contentOf(request: Request, traced: Traced, changes: Item[], read: Sighting[]): VariantContent {
  // The files of the functions that it called, which were there before it.
  const called = new Set(
    traced.ran.commands.flatMap(({ words: [name = ''] }) => textIn(request.state, 'source', name) ?? []),
  );
  const earlier = [...called]
    .filter((file) => file.startsWith('/') && !file.includes('/myshell/'))
    .map(sight);
  const watch = [...read, ...earlier, ...programsRead(traced)];
  return {
    conditions: conditionsOf(request, traced, changes),
    presence: presenceTests(traced, watch),
    watch,
    functions: [],
  };
}

/** Replays in a shell like the one recorded, and names what then differs from the recording. */
function prove(stage: Stage, { trial }: Observed, replay: string): Promise<string | undefined> {
  return withScratchFolder('myshell-record-', async (folder) => {
    const { off, restore } = aliasSwitch(stage.shell, '_myshell_replay_aliases');
    const file = join(folder, `replay.${stage.shell}`);
    writeFileSync(file, encodeName(`${off}\n${replay}\n${restore}\n`));
    if (stage.shell === 'zsh') await compile(file);
    const replayed = await tryInShell(stage, `. ${quote(file)}`);
    const after = withBodies(replayed.after);
    const isRewritten = ({ kind, name }: Item): boolean =>
      kind === 'function' && /_myshell_(whole|file)_/.test(textIn(after, kind, name) ?? '');
    const own = { ...replayed.own, folder: trial.own.folder };
    const names = differingChanges(trial, { ...replayed, after, own })
      .filter((item) => !isRewritten(item) && !(item.kind === 'library' && !replay.includes(item.name)))
      .map(({ kind, name }) => `${kind} ${name}`);
    return (
      [...names, ...(replayed.stdout + replayed.stderr ? ['what it prints'] : [])].slice(0, 4).join(', ') ||
      undefined
    );
  });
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
  const content = contentOf(request, traced, [], [...traced.inputs.read, script].map(sight));
  return { ...content, kept: why, live: `\\. ${quote(script)} 2>&1` };
}
