// The files as they are to be, once some lines are adopted.
import { existsSync } from 'node:fs';
import { type Edit, editedLayer } from '../../config/edit.js';
import { layerFile } from '../../config/layer.js';
import type { Config } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import { promptOwner, readRc } from '../../init/rc.js';
import { paint, type Style } from '../../lib/color.js';
import { tildify } from '../../lib/home.js';
import { printable } from '../../lib/text.js';
import { loaderFolder, loaderPath } from '../../modules/in-place/loaders.js';
import { asWord } from '../words.js';
import { withLoaders } from './loads.js';
import type { Adoption, Proposal } from './propose.js';

const DIFF_STYLES: Record<string, Style> = { '+': 'green', '-': 'red', '@': 'cyan' };

export interface Rewrite {
  path: string;
  before: string;
  after: string;
}

/** `local` puts new modules in `config_local`. */
export function rewritesFor(
  { shell, text }: Proposal,
  adoptions: Adoption[],
  config: Config,
  local: boolean,
): Rewrite[] {
  if (adoptions.length === 0) return [];
  const layers = [false, true].flatMap((isLocal): Rewrite[] => {
    const count = (isLocal ? config.local : config.shared).settings.modules?.length ?? 0;
    const added = isLocal === local ? adoptions.filter(({ twin }) => !twin).map(({ entry }) => entry) : [];
    const edits = [
      ...adoptions.flatMap(({ twin, entry }): Edit[] =>
        twin?.local === isLocal ? [[['modules', twin.index, 'shells'], entry.shells]] : [],
      ),
      ...added.map((entry, at): Edit => [['modules', count + at], entry]),
    ];
    if (edits.length === 0) return [];
    // `setup` looks for another prompt only while there is no config.
    if (!isLocal && !existsSync(layerFile('config')) && promptOwner(text)) edits.push([['prompt'], false]);
    const { file: path, content } = editedLayer(isLocal ? 'config_local' : 'config', edits);
    return [{ path, before: readRc(path), after: content }];
  });
  return [...layers, ...withAdoptions(adoptions, shell, loaderFolder())];
}

/** The start-up files, with loaders from `folder` in them. */
export function withAdoptions(adoptions: Adoption[], shell: Shell, folder: string): Rewrite[] {
  return [...new Set(adoptions.map(({ file }) => file))].map((path) => {
    const loads = adoptions
      .filter(({ file }) => file === path)
      .map(({ load, name }) => ({ load, loader: asWord(loaderPath({ folder, name, shell })) }));
    const before = adoptions.find(({ file }) => file === path)?.fileText ?? '';
    return { path, before, after: withLoaders(before, loads, !/(bash|zsh)(rc)?$/.test(path)) };
  });
}

export async function diffOf(rewrites: Rewrite[]): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  const options = { context: 2, headerOptions: FILE_HEADERS_ONLY };
  return rewrites
    .toReversed()
    .map(({ path, before, after }) =>
      createTwoFilesPatch(tildify(path), tildify(path), before, after, undefined, undefined, options),
    )
    .join('');
}

export function paintedDiff(diff: string): string[] {
  return diff.split('\n').map((line) => {
    const style = DIFF_STYLES[line.charAt(0)];
    const text = line.split('\t').map(printable).join('\t');
    return style ? paint(style, text) : text;
  });
}
