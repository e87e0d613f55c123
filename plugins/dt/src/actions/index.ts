import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import { tildify } from '@myshell/lib/home';
import { didYouMean } from '@myshell/lib/nearest';
import { isExecutable } from '@myshell/lib/programs';
import { UsageError } from '@myshell/sdk';
import type { Action } from './action.js';
import { add } from './add.js';
import { list } from './list.js';
import { forEachHost, local } from './local.js';
import { ping } from './ping.js';
import { remove } from './remove.js';
import { rscp } from './rscp.js';
import { scp } from './scp.js';
import { script } from './script.js';
import { sshCopyId } from './ssh-copy-id.js';
import { ssh } from './ssh.js';
import { sudo } from './sudo.js';
import { tag } from './tag.js';

export const BUILT_IN = new Map(
  Object.entries({
    ssh,
    sudo,
    script,
    scp,
    rscp,
    ping,
    local,
    list,
    add,
    remove,
    tag,
    'ssh-copy-id': sshCopyId,
  }),
);

/** The user's own executables come first, so that no later release can take a name from them. */
export class Actions {
  readonly #dir: string;
  readonly #files: string[];

  constructor(configDir: string) {
    this.#dir = join(configDir, 'dt');
    // A name stands between colons in the output.
    this.#files = (unlessMissing(() => readdirSync(this.#dir)) ?? []).filter((name) =>
      /^\w[\w.+-]*$/.test(name),
    );
  }

  find(name: string): Action | undefined {
    const file = join(this.#dir, name);
    if (!this.#files.includes(name) || !isExecutable(file)) return BUILT_IN.get(name);
    return {
      usage: '[ARG...]',
      summary: `Run ${file}`,
      passThrough: true,
      plan: (args) => forEachHost(file, (host) => [host.name, ...args]),
    };
  }

  get(name: string): Action {
    const action = this.find(name);
    if (action) return action;
    if (name.startsWith('-')) throw new UsageError(`Options such as ${name} go before the pattern.`);
    if (this.#files.includes(name))
      throw new UsageError(`${tildify(join(this.#dir, name))} is not executable.`);
    const hint = didYouMean(name, [...BUILT_IN.keys(), ...this.#files]);
    throw new UsageError(
      `There is no command "${name}".${hint}\nTo run it on the hosts, put "ssh" before it.`,
    );
  }
}
