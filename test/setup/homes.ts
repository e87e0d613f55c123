import { existsSync, lstatSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';

const STARTUP_FILES = [
  '.bashrc',
  '.bash_profile',
  '.bash_login',
  '.profile',
  '.zshenv',
  '.zprofile',
  '.zshrc',
];

/** The blocks as the first release wrote them. */
const block = (body) => `# >>> myshell >>>\n${body}\n# <<< myshell <<<\n`;
const init = (shell) => `"\${XDG_DATA_HOME:-$HOME/.local/share}/myshell/init.${shell}"`;
export const RELEASED = {
  bash: block(`if \\test -r ${init('bash')}; then \\. ${init('bash')}; fi`),
  zsh: block(`if \\test -r ${init('zsh')}; then \\. ${init('zsh')}; fi`),
  login: block(
    'if [ -n "${BASH_VERSION-}" ] && [ -z "${_myshell_runtime-}" ] && [ -r "$HOME/.bashrc" ]; then . "$HOME/.bashrc"; fi',
  ),
};

/** A home with these files. `-> TARGET` makes a link. */
export function homeWith(files, options) {
  const box = new Sandbox(options);
  for (const [file, text] of Object.entries(files)) {
    if (text.startsWith('-> ')) symlinkSync(text.slice(3), box.path(file));
    else box.write(file, text);
  }
  return box;
}

/** With no completions to index, which would take longer than all the rest, and no word of what an old bash lacks. */
export function setup(box, ...args) {
  const running = box.myshell('setup', ...args, { env: { FPATH: box.bin } });
  const result = running.then(({ exitCode, stdout, stderr }) => ({
    exitCode,
    stdout,
    stderr: stderr.replace(/^.* and does nothing in this bash .*$/gm, '').trim(),
  }));
  return Object.assign(result, { kill: (signal) => running.kill(signal) });
}

/** The start-up files that exist, in the form that `homeWith` takes. */
export function startupFiles(box) {
  const present = STARTUP_FILES.filter((file) => existsSync(box.path(file)));
  const textOf = (path) =>
    lstatSync(path).isSymbolicLink() ? `-> ${readlinkSync(path)}` : readFileSync(path, 'latin1');
  return Object.fromEntries(present.map((file) => [file, textOf(box.path(file))]));
}

const OVER_SSH = { SSH_CLIENT: '127.0.0.1 50000 22' };
const STARTS = {
  'bash -i': ['bash', '-ic'],
  'bash -li': ['bash', '-lic'],
  'bash -l': ['bash', '-lc'],
  'bash over ssh': ['bash', '-c', OVER_SSH],
  'zsh -i': ['zsh', '-ic'],
  'zsh -li': ['zsh', '-lic'],
  'zsh over ssh': ['zsh', '-c', OVER_SSH],
  'sh -l': ['sh', '-lc'],
  'sh -li': ['sh', '-lic'],
};
const BUSYBOX_GREETING = /^\s*BusyBox .*\n.*\n\n/;
const NO_TERMINAL = /^.*(cannot set terminal|no job control|can't access tty).*\n?|^(exit|logout)$/gm;

/**
 * Has each shell find its own files, with no help from myshell. Gives for each way `bash` or `zsh` for the init that
 * it loaded, `plain` for none, or what went wrong.
 */
export async function startAll(box, env = {}) {
  const entries = Object.entries(STARTS).map(async ([way, [shell, flags, more]]) => {
    // With a small stack, files that source each other crash at once.
    const words = ['-c', 'ulimit -s 1024; exec "$@"', 'sh', shell, flags, 'echo "${_myshell_runtime-plain}"'];
    const { stdout, stderr, failed, signal } = await box.run('sh', words, {
      env: { ...more, ...env },
      detached: true,
    });
    const errors = stderr.replace(NO_TERMINAL, '').trim();
    if (failed || errors) return [way, `failed: ${signal ?? errors.slice(0, 200)}`];
    return [way, /[./-](bash|zsh)\b[^/]*$/.exec(stdout)?.[1] ?? stdout.replace(BUSYBOX_GREETING, '')];
  });
  return Object.fromEntries(await Promise.all(entries));
}

/** What `startAll` gives in a home where all is well. Only bash's `-c` depends on what the rc file does. */
export const ALL_WELL = {
  'bash -i': 'bash',
  'bash -li': 'bash',
  'bash -l': expect.stringMatching(/^(bash|plain)$/),
  'bash over ssh': expect.stringMatching(/^(bash|plain)$/),
  'zsh -i': 'zsh',
  'zsh -li': 'zsh',
  'zsh over ssh': 'plain',
  'sh -l': 'plain',
  'sh -li': 'plain',
};
