// What oclif's manifests say of a package's commands.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command, Interfaces } from '@oclif/core';
import { packageRoot } from '../config/paths.js';

/** Commands by id, in which `:` parts the words. */
export type Commands = Record<string, Command.Cached>;

export const COMMANDS_FILE = 'oclif.manifest.json';

function readJson(file: string): unknown {
  return JSON.parse(readFileSync(file, 'utf8'));
}

export function readCommands(root: string): Commands {
  return (readJson(join(root, COMMANDS_FILE)) as Interfaces.Manifest).commands;
}

export function coreCommands(): Commands {
  return readCommands(packageRoot);
}

export function corePackage(): Interfaces.PJSON {
  return readJson(join(packageRoot, 'package.json')) as Interfaces.PJSON;
}

/** The words that a command line for these commands can begin with. */
export function firstWords(commands: Commands): string[] {
  const ids = Object.values(commands).flatMap(({ id, aliases }) => [id, ...aliases]);
  return [...new Set(ids.map((id) => id.replace(/[: ].*/s, '')))];
}
