// Replays in a shell like the one that was recorded, and names what then differs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { encodeName } from '../../lib/bytes.js';
import { withScratchFolder } from '../../lib/process-group.js';
import { quote } from '../../lib/quote.js';
import { type Stage, type Trial, tryInShell } from '../clean-shell.js';
import { differingChanges } from '../observe.js';
import { type Item, textIn } from '../snapshot.js';
import { withBodies } from './lazy-functions.js';
import { compile } from './variant.js';

const nameOf = ({ kind, name }: Item): string => `${kind} ${name}`;

export async function differencesOfReplay(stage: Stage, recorded: Trial, replay: string): Promise<string[]> {
  const replayed = await tryReplay(stage, replay);
  const printed =
    replayed.stdout + replayed.stderr === recorded.stdout + recorded.stderr ? [] : ['what it prints'];
  return [...differing(recorded, replayed, replay), ...printed];
}

/** Holds a replay and the deferred files after it against the whole code, which has them in their places. */
export async function differencesOfOrder(
  stage: Stage,
  code: string,
  replay: string,
  deferred: string,
): Promise<string[]> {
  const byHand = await tryInShell(stage, code);
  const found = differing(byHand, await tryReplay(stage, replay, deferred), replay);
  if (found.length === 0) return [];
  // Those files are deferred because they differ from run to run.
  const unsteady = differingChanges(byHand, await tryInShell(stage, code)).map(nameOf);
  return found.filter((name) => !unsteady.includes(name));
}

function tryReplay(stage: Stage, replay: string, live = ''): Promise<Trial> {
  return withScratchFolder('myshell-record-', async (folder) => {
    const { off, restore } = aliasSwitch(stage.shell, '_myshell_replay_aliases');
    const file = join(folder, `replay.${stage.shell}`);
    writeFileSync(file, encodeName(`${off}\n${replay}\n${restore}\n${live}\n`));
    if (stage.shell === 'zsh') await compile(file, stage.program);
    return tryInShell(stage, `. ${quote(file)}`);
  });
}

function differing(recorded: Trial, replayed: Trial, replay: string): string[] {
  const after = withBodies(replayed.after);
  const isRewritten = ({ kind, name }: Item): boolean =>
    kind === 'function' && /_myshell_(whole|file)_/.test(textIn(after, kind, name) ?? '');
  const own = { ...replayed.own, folder: recorded.own.folder };
  return differingChanges(recorded, { ...replayed, after, own })
    .filter((item) => !isRewritten(item) && !(item.kind === 'library' && !replay.includes(item.name)))
    .map(nameOf);
}
