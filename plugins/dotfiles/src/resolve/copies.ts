// A merge is made on copies in the state folder, which is private. They last until the conflict ends, so
// that a merge can be left and taken up again.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digest } from '@myshell/lib/digest';
import { unlessMissing } from '@myshell/lib/errors';
import { findProgram } from '@myshell/lib/programs';
import { openInEditor } from '../editor.js';
import { git, tryGit } from '../git.js';
import type { Item } from '../item.js';
import { type Sides, withMarkers } from '../merge/text.js';
import type { Site } from '../sync.js';

export interface Copies {
  dir: string;
  /** The one to edit. It starts with both sides between markers. */
  file: string;
  sides: Sides;
}

const topOf = ({ places }: Site): string => join(places.dirs.state, 'merging');
const prefixOf = (name: string): string => `${digest(name).slice(0, 8)}-`;

export function copiesOf(site: Site, { name, base, ours, theirs }: Item, sides: Sides): Copies {
  const dir = join(
    topOf(site),
    prefixOf(name) + digest([base, ours?.version, theirs?.version].join()).slice(0, 8),
  );
  return { dir, file: join(dir, basename(name)), sides };
}

/** What the user has made of the copy, if anything. */
export function editedCopy({ file, sides }: Copies): Buffer | undefined {
  const content = unlessMissing(() => readFileSync(file));
  return content?.equals(withMarkers(sides)) ? undefined : content;
}

export function removeCopies(site: Site, name: string): void {
  for (const entry of unlessMissing(() => readdirSync(topOf(site))) ?? [])
    if (entry.startsWith(prefixOf(name))) rmSync(join(topOf(site), entry), { recursive: true });
}

/** Opens the tool that git's `merge.tool` names, else the editor. Gives whether it ended well. */
export async function openMergeTool(copies: Copies): Promise<boolean> {
  const { dir, file, sides } = copies;
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  if (!existsSync(file)) writeFileSync(file, withMarkers(sides), { mode: 0o600 });
  const hasTool = findProgram('git') && !(await tryGit(['config', 'merge.tool'], { cwd: '/' })).failed;
  return hasTool ? throughGit(copies) : openInEditor(file);
}

// Git knows how to call every merge tool, but only on a conflict in a repository. So it is shown one.
async function throughGit({ dir: cwd, file, sides }: Copies): Promise<boolean> {
  try {
    await git(['init', '--quiet', '--template=', '--shared=0600'], { cwd });
    let input = '';
    for (const [index, content] of [sides.base, sides.ours, sides.theirs].entries()) {
      const id = await git(['hash-object', '-w', '--stdin'], { cwd, input: content });
      input += `100644 ${id} ${index + 1}\t${basename(file)}\0`;
    }
    await git(['update-index', '-z', '--index-info'], { cwd, input });
    const settings = ['mergetool.keepBackup=false', 'mergetool.writeToTemp=false', 'core.autocrlf=false'];
    const words = [...settings.flatMap((setting) => ['-c', setting]), 'mergetool', '--no-prompt'];
    // Git talks on stdout, which is for our results.
    return !(await tryGit(words, { cwd, stdio: ['inherit', 2, 'inherit'] })).failed;
  } finally {
    rmSync(join(cwd, '.git'), { recursive: true, force: true });
  }
}
