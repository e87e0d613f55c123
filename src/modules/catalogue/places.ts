// Looks for the catalogue's paths and programs on this host.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { effectiveSettings } from '../../config/effective.js';
import { expand, pieces } from '../../config/expand.js';
import type { Config } from '../../config/load.js';
import { home, tildify } from '../../lib/home.js';
import { isExecutable, searchPath } from '../../lib/programs.js';

const SYSTEM_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin', '/usr/bin', '/bin'];

/** What a search of this host may go by. */
export interface Places {
  variables: NodeJS.ProcessEnv;
  /** The config's `path`. */
  path: string[];
}

export function placesOf(config: Config): Places {
  const settings = effectiveSettings(config);
  const variables: NodeJS.ProcessEnv = { HOME: home() };
  for (const [name, value] of Object.entries(settings.env ?? {}))
    if (typeof value === 'string') variables[name] = expand(value, { ...process.env, ...variables });
  return { variables, path: (settings.path ?? []).map((dir) => expand(dir, variables)) };
}

export function variablesIn(path: string): string[] {
  return pieces(path).flatMap((piece) => ('variable' in piece ? piece.variable : []));
}

/** A path as the config would have it, in which nothing but `~` expands. */
export function literal(path: string): string {
  return tildify(path).replaceAll('$', '$$$$');
}

/** One search. It keeps the paths at which it found nothing, since what appears there changes its result. */
export class Search {
  readonly missed: string[] = [];
  /** The variables of this process that it relied on, which the config does not set. */
  readonly borrowed: Record<string, string> = {};

  /** Without `borrows` the result is the same from any shell, and from cron. */
  constructor(
    private readonly places: Places,
    private readonly borrows: boolean,
  ) {}

  /** Undefined where a variable in it is not set. */
  expand(path: string): string | undefined {
    const variables = { ...(this.borrows && process.env), ...this.places.variables };
    return variablesIn(path).every((name) => variables[name]) ? expand(path, variables) : undefined;
  }

  /** The expanded path, if `inside` exists there. */
  find(path: string, inside = '', isThere: (path: string) => boolean = existsSync): string | undefined {
    const expanded = this.expand(path);
    if (expanded === undefined) return undefined;
    if (!isThere(join(expanded, inside))) return void this.missed.push(join(expanded, inside));
    for (const name of variablesIn(path))
      if (!this.places.variables[name]) this.borrowed[name] = process.env[name] ?? '';
    return expanded;
  }

  /** Whether a program is installed, with the folder if that is one of `folders` and must go on PATH. */
  findProgram(name: string, folders: string[]): { folder?: string } | undefined {
    const firstOf = (dirs: string[], program = name): string | undefined =>
      dirs.find((dir) => this.find(dir, program, isExecutable));
    if (name.includes('/')) return firstOf([name], '') ? {} : undefined;
    if (firstOf(this.places.path.map(literal))) return {};
    const folder = firstOf(folders);
    if (folder) return { folder: this.expand(folder) };
    return firstOf([...SYSTEM_FOLDERS, ...(this.borrows ? searchPath().map(literal) : [])]) ? {} : undefined;
  }
}
