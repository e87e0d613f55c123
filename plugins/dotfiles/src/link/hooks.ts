import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasBlock, withBlock } from '@myshell/lib/block';
import { nodeCandidates } from '@myshell/lib/node';
import { quote } from '@myshell/lib/quote';
import { git } from '../git.js';
import { lstat, placeOf } from '../local/look.js';
import type { LinkPlan } from './plan.js';

const HOOKS = ['post-commit', 'post-merge'];
const NAME = 'myshell link';
const SHELL_SCRIPT = /^#!.*\b(ba|da|k|z)?sh\b.*\n/;
const ASIDE = '.before-myshell';

export async function planHooks(repo: string): Promise<LinkPlan> {
  const ask = (...question: string[]): Promise<string> => git(['-C', repo, 'rev-parse', ...question]);
  const dir = resolve(repo, await ask('--git-path', 'hooks'));
  const block = { name: NAME, body: latin1(bodyFor(repo, await ask('--show-toplevel'))) };
  const plan: LinkPlan = { lines: [], changes: [] };

  for (const path of HOOKS.map((hook) => placeOf(join(dir, hook)))) {
    const own = lstat(path);
    const old = own?.isFile() && own.mode & 0o100 ? readFileSync(path, 'latin1') : '';
    const first = SHELL_SCRIPT.exec(old)?.[0];
    let text = `#!/bin/sh\n${withBlock('', block)}`;
    // Before the hook's own lines, which may end with exit or exec.
    if (first)
      text = hasBlock(old, NAME) ? withBlock(old, block) : withBlock(first, block) + old.slice(first.length);
    else if (own) {
      plan.changes.push({ type: 'rename', path, to: path + ASIDE });
      text += `if [ -x "$0${ASIDE}" ]; then exec "$0${ASIDE}" "$@"; fi\n`;
    }
    plan.lines.push({ state: text === old ? 'skip' : 'done', path });
    const content = Buffer.from(text, 'latin1');
    if (text !== old)
      plan.changes.push({ type: 'write', path, content, mode: first ? undefined : 0o755, replaceLink: true });
  }
  return plan;
}

// Hooks may be shared by other repositories and work trees. Under cron or a git GUI, PATH may have neither
// myshell nor Node. Every Node that myshell runs on has getBuiltinModule.
function bodyFor(repo: string, top: string): string {
  const command = `dotfiles link ${quote(repo)}`;
  return `if [ "$(git rev-parse --show-toplevel)" = ${quote(top)} ]; then
  (
    for node in ${[quote(process.execPath), ...nodeCandidates()].join(' ')}; do
      if "$node" -e 'process.getBuiltinModule("fs")' 2>/dev/null; then break; fi
    done
    PATH=\${node%/*}:$PATH
    if command -v myshell >/dev/null; then
      myshell ${command}
    else
      "$node" ${quote(process.argv[1] ?? 'myshell')} ${command}
    fi
  ) </dev/null | grep -v '^skip ' || :
fi`;
}

function latin1(text: string): string {
  return Buffer.from(text).toString('latin1');
}
