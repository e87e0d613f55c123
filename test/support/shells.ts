import { Sandbox } from './sandbox.js';

export const CONFIG = '.config/myshell';

/** A home with these files, and myshell built and loaded by both rc files. `before` and `after` surround that. */
export async function home({ config = '', files = {}, before = '', after = '', ...options } = {}) {
  const box = new Sandbox(options);
  box.config(config);
  for (const [file, content] of Object.entries(files)) box.config(content, file);
  for (const shell of ['bash', 'zsh']) {
    const init = `~/.local/share/myshell/init.${shell}`;
    box.write(`.${shell}rc`, `${before}\nif \\test -r ${init}; then \\. ${init}; fi\n${after}\n`);
  }
  const { failed, stderr } = await box.myshell('build');
  if (failed) throw new Error(`The build failed: ${stderr}`);
  return box;
}

/** Runs a script in a new interactive shell with no terminal, a line at a time, so that aliases work. */
export async function interactive(box, shell, script, options) {
  const result = await box.run(shell, ['-ic', '. "$0"', box.write(`script.${shell}`, script)], {
    detached: true,
    ...options,
  });
  const stderr = result.stderr
    .replace(/^bash: (cannot set terminal|no job control).*\n?/gm, '')
    .replace(/\n?exit$/, '');
  return { stdout: result.stdout, stderr, exitCode: result.exitCode };
}

/** The result of a script that printed this, said nothing on stderr, and ended well. */
export const printed = (stdout) => ({ stdout, stderr: '', exitCode: 0 });

/** Runs git as a user who has no config. */
export async function git(box, dir, ...args) {
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'init.defaultBranch=main',
  ];
  return box.run('git', [...identity, '-C', box.path(dir), ...args]);
}
