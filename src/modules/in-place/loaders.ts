// A loader is a small file that stands in front of slow code: `. LOADER || CODE`. It replays the first of
// its recordings whose conditions hold. Where none does it fails, so the code runs, and asks for a new one.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { dataDir, packageRoot, type Shell } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import { aliasSwitch } from '../../lib/alias-switch.js';
import { writeAtomic } from '../../lib/atomic.js';
import { unlessMissing } from '../../lib/errors.js';
import { home } from '../../lib/home.js';
import { machineId } from '../../lib/machine.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { recorderFile } from '../snapshot.js';

// Terminals, logins over ssh, tmux and the hosts that share a home may each need their own.
const MOST_VARIANTS = 12;
const HEADER =
  '# Built by myshell. It replays what the code after it would do, or fails so that the code runs.';

export interface Loader {
  folder: string;
  name: string;
  shell: Shell;
}

/** One recording of a loader, for the shells that meet its conditions. */
export interface Variant {
  id: string;
  /** A digest of its conditions, but for those on files. A newer variant with the same takes its place. */
  situation: string;
  /** Why it only notes that the code must run. */
  refusal?: string;
  /** Why the code still runs, and only the command that prints it is spared. */
  kept?: string;
  /** The files that are left out of it, and sourced after it. */
  deferred?: { file: string; why: string }[];
  functions: string[];
  /** In seconds since 1970. */
  made: number;
}

export interface Purpose {
  /** The code that it stands for. Without it, that is read from the line that names the loader. */
  code?: string;
  /** More paths that a recording depends on. */
  watch?: string[];
  /** The machine whose build wants it. */
  machine?: string;
}

export type Index = Purpose & { variants: Variant[] };

export const loaderFolder = (): string => join(dataDir(), 'load');
export const loaderPath = ({ folder, name, shell }: Loader): string => join(folder, `${name}.${shell}`);
export const variantFolder = (loader: Loader, id = ''): string => join(`${loaderPath(loader)}.d`, id);
export const variantFile = (loader: Loader, id: string): string =>
  join(variantFolder(loader, id), `replay.${loader.shell}`);

const askFile = ({ folder, shell }: Loader): string => join(folder, `.ask.${shell}`);
const indexFile = (loader: Loader): string => variantFolder(loader, 'index.json');

export function readIndex(loader: Loader): Index | undefined {
  try {
    return JSON.parse(readFileSync(indexFile(loader), 'utf8')) as Index;
  } catch {
    return undefined;
  }
}

/** Makes the loader, or mends it. It keeps its recordings while its purpose stays the same. */
export function writeLoader(loader: Loader, purpose: Purpose = {}): void {
  const old = readIndex(loader);
  const isSame = JSON.stringify([old?.code, old?.watch]) === JSON.stringify([purpose.code, purpose.watch]);
  writeIfChanged(askFile(loader), askCode(loader));
  publish(loader, { ...purpose, variants: (isSame && old?.variants) || [] });
}

/** It takes the place of those that `isOutdated` names, and of one for the same situation. */
export function addVariant(loader: Loader, variant: Variant, isOutdated: (old: Variant) => boolean): void {
  const index = readIndex(loader);
  if (!index) return;
  const others = index.variants.filter((old) => old.situation !== variant.situation && !isOutdated(old));
  publish(loader, { ...index, variants: [variant, ...others].slice(0, MOST_VARIANTS) });
  for (const { id } of index.variants)
    if (!readIndex(loader)?.variants.some((kept) => kept.id === id))
      rmSync(variantFolder(loader, id), { recursive: true, force: true });
}

export function removeLoader(loader: Loader): void {
  for (const path of [loaderPath(loader), variantFolder(loader)])
    rmSync(path, { recursive: true, force: true });
}

/** The loaders that this machine's builds have made. */
export function ownLoaders(): Loader[] {
  const folder = loaderFolder();
  return (unlessMissing(() => readdirSync(folder)) ?? [])
    .flatMap((file): Loader[] => {
      const [, name, shell] = /^(\w.*)\.(bash|zsh)$/.exec(file) ?? [];
      return name ? [{ folder, name, shell: shell as Shell }] : [];
    })
    .filter((loader) => readIndex(loader)?.machine === machineId());
}

/** The command that asks for a recording. It must come before anything is replayed. */
export function askCommand(loader: Loader): string {
  return `_myshell_module=${quote(`${loader.name}.${loader.shell}`)} _myshell_arguments="$*"; \\. ${quote(askFile(loader))}`;
}

/** A shell's test of the clock. A bash before 5 has none, and it fails there. */
export function isADayAfter(seconds: number, shell: Shell): string {
  const later = seconds + 24 * 60 * 60;
  return shell === 'zsh'
    ? `{ _myshell_clock='%D{%s}'; (( \${(%)_myshell_clock} > ${later} )); }`
    : `((\${EPOCHSECONDS:-0} > ${later}))`;
}

function publish(loader: Loader, index: Index): void {
  const variants = index.variants.filter(({ id }) => existsSync(variantFile(loader, id)));
  writeIfChanged(indexFile(loader), JSON.stringify({ ...index, variants }));
  const oldest = variants[MOST_VARIANTS - 1];
  const code = shellFile('replay/loader.sh', {
    VERSION_OF_ITS_SHELL: `"\${${loader.shell.toUpperCase()}_VERSION-}"`,
    HOME: quote(home()),
    VARIANTS: quoteAll(variants.map(({ id }) => variantFile(loader, id))),
    // Where a day's shells have all differed, more recordings would only cost.
    MAY_ASK: oldest ? isADayAfter(oldest.made, loader.shell) : '\\:',
    ASK: askCommand(loader),
    NAME: quote(` ${loader.name}.${loader.shell}`),
  });
  writeIfChanged(loaderPath(loader), `${HEADER}\n${code}\n`);
}

function askCode({ folder, shell }: Loader): string {
  const { off, restore } = aliasSwitch(shell, '_myshell_ask_aliases');
  const paths = {
    loaders: folder,
    snapshots: recorderFile(shell),
    recorder_node: process.execPath,
    recorder_cli: join(packageRoot, 'bin/myshell.js'),
  };
  const files = [...(shell === 'zsh' ? ['styles.zsh'] : []), `callers.${shell}`, 'request.sh', 'ask.sh'];
  const assignments = Object.entries(paths).map(([name, path]) => `_myshell_${name}=${quote(path)}`);
  return `${[off, ...assignments, ...files.map((file) => shellFile(`replay/${file}`)), restore].join('\n')}\n`;
}

function writeIfChanged(file: string, content: string): void {
  if (unlessMissing(() => readFileSync(file, 'utf8')) !== content) writeAtomic(file, content);
}
