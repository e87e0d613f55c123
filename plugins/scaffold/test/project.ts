import { cpSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '@myshell/test/sandbox';

/** A scratch HOME that holds a template's files, and runs make on them. */
export class Project extends Sandbox {
  constructor(template) {
    super({ name: "it's a project" });
    // TeX keeps caches in HOME.
    this.env.HOME = this.root;
    cpSync(join(ROOT, 'plugins/scaffold/data', template), this.home, { recursive: true });
    this.age();
  }

  /** Every file but make's own. */
  files() {
    const all = readdirSync(this.home, { recursive: true });
    return all.filter((file) => !file.startsWith('.make') && statSync(this.path(file)).isFile()).sort();
  }

  /** Runs `make -j`, which must succeed and warn of nothing. Gives the files that it wrote. */
  async make(...args) {
    const times = new Map(this.files().map((file) => [file, statSync(this.path(file)).mtimeMs]));
    const { exitCode, stderr, stdout } = await this.run('make', ['-j8', ...args]);
    expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' });
    this.printed = stdout;
    const written = this.files().filter((file) => statSync(this.path(file)).mtimeMs !== times.get(file));
    this.age();
    return written;
  }

  /** Moves every file back in time, so that the next edit is newer on any file system. */
  age() {
    for (const file of readdirSync(this.home, { recursive: true })) {
      const time = Math.floor(statSync(this.path(file)).mtimeMs / 1000) - 10;
      utimesSync(this.path(file), time, time);
    }
  }

  append(file, text = '\n') {
    this.write(file, this.read(file) + text);
  }

  rename(from, to) {
    renameSync(this.path(from), this.path(to));
  }

  remove(file) {
    rmSync(this.path(file));
  }

  async output(program, ...args) {
    return (await this.run(this.path(program), args)).stdout;
  }
}
