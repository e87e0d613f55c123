import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { onCleanup } from './cleanup.js';
import { isFrom } from './needs.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin/myshell.js');
export const SHELLS = ['bash', 'zsh'];

// A short call ends before V8's optimiser pays off, and that takes a quarter of its processor time.
const NODE_FLAGS = expect.getState().testPath.endsWith('.bench.ts') ? [] : ['--no-opt'];

// Such a bash misses a second edit within one second: see docs/config.md.
const COMPARES_WHOLE_SECONDS = Boolean(process.env.MYSHELL_PROGRAMS) && !isFrom('bash', '5.0');

/** The path of the shell that the tests use, for `SHELL`. */
export function programOf(shell) {
  const other = join(process.env.MYSHELL_PROGRAMS ?? '/bin', shell);
  return fs.existsSync(other) ? other : `/bin/${shell}`;
}

/** A scratch HOME, with a clean environment, that is removed after the test. It runs the built myshell. */
export class Sandbox {
  #wroteAt = 0;

  constructor({ name = 'home', env = {} } = {}) {
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'myshell-')));
    this.home = join(this.root, name);
    /** First on PATH: the place for stand-ins of programs. */
    this.bin = join(this.root, 'bin');
    for (const dir of [this.home, this.bin]) fs.mkdirSync(dir);
    fs.symlinkSync(BIN, join(this.bin, 'myshell'));
    fs.symlinkSync(process.execPath, join(this.bin, 'node'));
    // Other versions of programs, to run the same tests with.
    const others = process.env.MYSHELL_PROGRAMS ? `${process.env.MYSHELL_PROGRAMS}:` : '';
    const PATH = `${this.bin}:${others}/usr/local/sbin:/usr/sbin:/usr/bin:/sbin:/bin`;
    // Debian's and Ubuntu's own zshrc would run compinit.
    const zsh = { skip_global_compinit: '1' };
    // A start waits for its build however busy the machine is. The tests of that limit unset this.
    const patient = { _myshell_build_wait: '600000' };
    this.env = { HOME: this.home, PATH, LANG: 'C.UTF-8', TERM: 'xterm-256color', ...zsh, ...patient, ...env };
    onCleanup(() => fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 }));
  }

  /** Paths are relative to the scratch HOME. */
  path(...parts) {
    return resolve(this.home, ...parts);
  }

  write(file, content, mode) {
    if (COMPARES_WHOLE_SECONDS && this.exists('.local/share/myshell')) this.#startNewSecond();
    fs.mkdirSync(dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), content, { mode });
    return this.path(file);
  }

  /** Writes that follow each other at once share a second, since no build can lie between them. */
  #startNewSecond() {
    if (Date.now() - this.#wroteAt > 50)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1020 - (Date.now() % 1000));
    this.#wroteAt = Date.now();
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  exists(file) {
    return fs.existsSync(this.path(file));
  }

  /** Writes a file of the config dir. */
  config(content, file = 'config.yaml') {
    return this.write(join('.config/myshell', file), content);
  }

  /** Puts an sh script on PATH. */
  program(name, script) {
    return this.write(join(this.bin, name), `#!/bin/sh\n${script}\n`, 0o755);
  }

  /** Starts a program. Await it for `{ stdout, stderr, exitCode }`; it is ended after the test. */
  run(file, args = [], { env, ...options } = {}) {
    const stdin = options.input === undefined ? 'ignore' : 'pipe';
    const defaults = { cwd: this.home, stdin, reject: false, extendEnv: false, timeout: 80_000 };
    const child = execa(file, args, { ...defaults, env: { ...this.env, ...env }, ...options });
    onCleanup(async () => {
      if (child.kill()) await child;
    });
    return child;
  }

  /** `box.myshell('osdetect', '--json')`. A last argument that is an object holds options for `run`. */
  myshell(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {};
    return this.run(process.execPath, [...NODE_FLAGS, BIN, ...args], options);
  }

  /** Runs a command with `--json`, and gives what it printed. */
  async json(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {};
    const { stdout, stderr } = await this.myshell(...args, '--json', options);
    if (!stdout) throw new Error(`myshell ${args.join(' ')} printed no JSON: ${stderr}`);
    return JSON.parse(stdout);
  }

  /** Runs `myshell setup` for both shells, without its proof, and with no completions for zsh to index. */
  async setup() {
    const args = ['--no-check', '--shell', 'bash', '--shell', 'zsh'];
    const { failed, stderr } = await this.myshell('setup', ...args, { env: { FPATH: this.bin } });
    if (failed) throw new Error(`setup failed: ${stderr}`);
    return this;
  }

  init(shell) {
    return this.path(`.local/share/myshell/init.${shell}`);
  }

  /** Runs a script in a shell that is not interactive, after sourcing the init. */
  script(shell, script, options) {
    return this.run(shell, ['-c', `. "$0"\n${script}`, this.init(shell)], options);
  }
}
