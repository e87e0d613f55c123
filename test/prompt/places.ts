// Files for a prompt to read, and ways to look at what it draws.
import { eventually } from '@myshell/test/eventually';
import { git } from '@myshell/test/shells';

const LIMIT = 20_000;

export const IS_ROOT = process.getuid() === 0;
export const SIGN = IS_ROOT ? '#' : '$';

/** In the form that kubectl writes. The last cluster is the current one. */
export function kubeconfig(count) {
  const each = (entry) => Array.from({ length: count }, (_, index) => entry(index)).join('');
  const data = 'QUJD'.repeat(400);
  return [
    'apiVersion: v1\nclusters:\n',
    each(
      (n) =>
        `- cluster:\n    certificate-authority-data: ${data}\n    server: https://127.0.0.1:1\n  name: c${n}\n`,
    ),
    'contexts:\n',
    each(
      (n) => `- context:\n    cluster: c${n}\n    namespace: ns${n}\n    user: u${n}\n  name: cluster${n}\n`,
    ),
    `current-context: cluster${count - 1}\nkind: Config\npreferences: {}\nusers:\n`,
    each(
      (n) => `- name: u${n}\n  user:\n    client-certificate-data: ${data}\n    client-key-data: ${data}\n`,
    ),
  ].join('');
}

export async function repository(box, dir = 'repo') {
  box.write(`${dir}/sub/file`, 'one');
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'one']]) await git(box, dir, ...args);
}

/** Waits until the screen ends with these rows. */
export function shows(terminal, ...rows) {
  const expected = rows.map((row) => (typeof row === 'string' ? row : expect.stringMatching(row)));
  return eventually(() => expect(terminal.rows().slice(-rows.length)).toEqual(expected), LIMIT);
}

let marks = 0;

/** Runs a command, and waits for the row above the input of the very next prompt. It must end in `newline, char`. */
export function after(terminal, command, row) {
  const mark = `done-${++marks}`;
  terminal.type(`${command}; set -- $?; printf '\\n%s\\n' ${mark}; (exit $1) && :\r`);
  return shows(terminal, mark, row, SIGN);
}

/** For what is worked out in the background: zsh must redraw by itself, and bash gets more prompts. */
export function later(terminal, shell, row) {
  if (shell === 'zsh') return shows(terminal, row, SIGN);
  return eventually(async () => {
    await terminal.run(':');
    expect(terminal.rows().slice(-2)).toEqual([row, SIGN]);
  }, LIMIT);
}
