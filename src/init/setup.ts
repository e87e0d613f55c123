// Decides what `myshell setup` changes. Nothing here writes.
import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { layerFile } from '../config/layer.js';
import { configDir, packageRoot, type Shell, SHELLS } from '../config/paths.js';
import { type Block, withBlock, withoutBlock } from '../lib/block.js';
import { encodeName } from '../lib/bytes.js';
import { messageOf, unlessMissing } from '../lib/errors.js';
import { tildify } from '../lib/home.js';
import type { Change } from '../lib/journal/changes.js';
import { findProgram } from '../lib/programs.js';
import { Failure } from '../sdk/errors.js';
import { initFile } from './build.js';
import type { ShellFunction } from './functions.js';
import { isLauncher, shellLauncher, toolLauncher } from './launchers.js';
import {
  BLOCK_NAME,
  LOGIN_BLOCK,
  loginFiles,
  loginFileToMend,
  promptOwner,
  rcBlock,
  rcFile,
  readRc,
} from './rc.js';

export interface Action {
  /** Absent where something is only reported. */
  change?: Change;
  verb: 'create' | 'edit' | 'remove' | 'keep';
  path: string;
  why: string;
}

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

export function installedShells(): Shell[] {
  return SHELLS.filter(
    (shell) => findProgram(shell) ?? (basename(process.env.SHELL ?? '') === shell || exists(rcFile(shell))),
  );
}

export function planSetup(shells: Shell[]): Action[] {
  const login = shells.includes('bash') ? loginFileToMend() : undefined;
  return [
    ...starterFiles(shells),
    ...shells.flatMap((shell) => addBlock(rcFile(shell), rcBlock(shell), 'load myshell')),
    ...(login ? addBlock(login, LOGIN_BLOCK, 'have login shells read .bashrc') : []),
  ];
}

export function planRemoval(shells: Shell[]): Action[] {
  const files = [...shells.map(rcFile), ...(shells.includes('bash') ? loginFiles() : [])];
  return files.flatMap((path): Action[] => {
    const actions = edit(path, (text) => withoutBlock(text, BLOCK_NAME), 'take out the block');
    // An empty login file would still shadow the next, and one that held only the block was ours.
    const emptied =
      actions.length > 0 && withoutBlock(readRc(path), BLOCK_NAME) === '' && lstatSync(path).isFile();
    const ours = emptied && loginFiles().includes(path);
    return ours
      ? [{ change: { type: 'remove', path }, verb: 'remove', path, why: 'it held only the block' }]
      : actions;
  });
}

function addBlock(path: string, block: Block, why: string): Action[] {
  return edit(path, (text) => withBlock(text, block), why);
}

function edit(path: string, change: (text: string) => string, why: string): Action[] {
  const before = readRc(path);
  try {
    const after = change(before);
    if (after === before) return [];
    return [
      {
        change: { type: 'write', path, content: encodeName(after) },
        verb: exists(path) ? 'edit' : 'create',
        path,
        why,
      },
    ];
  } catch (error) {
    throw new Failure(`${path}: ${messageOf(error)}`);
  }
}

function create(path: string, content: string, why: string, mode?: number): Action {
  return { change: { type: 'write', path, content, mode }, verb: 'create', path, why };
}

function starterFiles(shells: Shell[]): Action[] {
  const functions = join(configDir(), 'functions');
  const actions: Action[] = [
    starterConfig(shells),
    create(join(configDir(), 'common'), '', 'shell code for every host'),
    create(join(configDir(), 'common_local'), '', 'shell code for this host'),
    ...SHELLS.map((shell) => create(join(configDir(), `${shell}_local`), '', `${shell} code for this host`)),
    {
      change: { type: 'mkdir', path: functions },
      verb: 'create',
      path: functions,
      why: 'functions that load on first use',
    },
  ];
  return actions.filter(({ path }) => !exists(path));
}

function starterConfig(shells: Shell[]): Action {
  const schema = join(packageRoot, 'dist/config.schema.json');
  const text = readFileSync(join(packageRoot, 'templates/config.yaml'), 'utf8').replace(
    'SCHEMA',
    () => schema,
  );
  for (const file of shells.map(rcFile)) {
    const owner = promptOwner(readRc(file));
    const why = `a starter config, with "prompt: false" since ${tildify(file)} sets up ${owner ?? ''}`;
    if (owner)
      return create(
        layerFile('config'),
        `${text}\n# Your rc file draws the prompt. Delete this for myshell's.\nprompt: false\n`,
        why,
      );
  }
  return create(layerFile('config'), text, 'a starter config');
}

/** A launcher for each function of a plugin, and none for what is no longer one. */
export function planLaunchers(dir: string, functions: ShellFunction[]): Action[] {
  const wanted = functions.filter(({ plugin, clash }) => plugin && plugin.state !== 'off' && !clash);
  const written = wanted.flatMap(({ name, kind }): Action[] => {
    const path = join(dir, name);
    const content = kind === 'tool' ? toolLauncher(name) : shellLauncher(name, initFile('bash'));
    if (exists(path) && !isLauncher(path)) return [{ verb: 'keep', path, why: 'it is not a launcher' }];
    return existsSync(path) && readFileSync(path, 'utf8') === content
      ? []
      : [create(path, content, 'a launcher', 0o755)];
  });
  const stale = (unlessMissing(() => readdirSync(dir, { withFileTypes: true })) ?? [])
    .filter((entry) => entry.isFile() && !wanted.some(({ name }) => name === entry.name))
    .map(({ name }) => join(dir, name))
    .filter(isLauncher);
  return [
    ...written,
    ...stale.map((path): Action => ({
      change: { type: 'remove', path },
      verb: 'remove',
      path,
      why: 'a launcher',
    })),
  ];
}
