// The versions of languages. The programs are stand-ins that print what the real ones do, and note each run.
import { symlinkSync, utimesSync } from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import { after, later, repository, shows, SIGN } from './places.js';

const CONFIG = "prompt: { left: ['>', node, python, ruby, go, rust, java, newline, char] }";

describe.each(SHELLS)('%s', (shell) => {
  let box, terminal;
  const program = (file, output) =>
    box.write(file, `#!/bin/sh\necho "${file} $PWD" >>~/runs\nprintf '%s\\n' '${output}'\n`, 0o755);
  const runsOf = (file) =>
    (box.exists('runs') ? box.read('runs') : '').split('\n').filter((line) => line.startsWith(file));
  /** Goes to a folder, with these folders of the home first on PATH. */
  const enter = (dir, ...bins) =>
    terminal.run(`cd ~/${dir}; PATH=${bins.map((bin) => `~/${bin}:`).join('')}$first_path`);
  const sees = (text) => later(terminal, shell, `>${text}`);
  const isSilent = async () => {
    for (let count = 0; count < 2; count++) await after(terminal, 'sleep 0.05', '>');
  };

  beforeAll(async () => {
    box = await home({ config: CONFIG, after: 'first_path=$PATH; set -u' });
    terminal = await Terminal.open(box, shell);
  });

  test('each language shows inside its own kind of project only', async () => {
    const languages = [
      ['package.json', 'node', 'v22.1.0', 'node:22.1.0'],
      ['pyproject.toml', 'python', 'Python 3.12.1', 'python:3.12.1'],
      ['Gemfile', 'ruby', 'ruby 3.1.2p20 (2022-04-12 revision 4491bb740a) [x86_64-linux-gnu]', 'ruby:3.1.2'],
      ['go.mod', 'go', 'go version go1.22.3 linux/amd64', 'go:1.22.3'],
      ['Cargo.toml', 'rustc', 'rustc 1.79.0 (129f3b996 2024-06-10)', 'rust:1.79.0'],
      [
        'pom.xml',
        'java',
        'openjdk version "17.0.11" 2024-04-16\nOpenJDK Runtime Environment',
        'java:17.0.11',
      ],
    ];
    for (const [marker, name, output, expected] of languages) {
      program(`tools/${name}`, output);
      box.write(`${name}/${marker}`, '');
      box.write(`${name}/deep/file`, '');
      await enter(`${name}/deep`, 'tools');
      await sees(expected);
    }
    box.write('.nvmrc', '22');
    await enter('tools', 'tools');
    await isSilent();
  });

  test('a program is asked once, outside the project, and again when it changes', async () => {
    const file = program('once/node', 'v18.0.0');
    box.write('app/package.json', '{}');
    await enter('app', 'once');
    await sees('node:18.0.0');
    const env = { PATH: `${box.path('once')}:${box.env.PATH}` };
    await shows(await Terminal.open(box, shell, { cwd: box.path('app'), env }), '>node:18.0.0', SIGN);
    expect(runsOf('once/')).toEqual(['once/node /']);

    // A package manager gives a file the time at which it was built.
    program('once/node', 'v18.0.1');
    utimesSync(file, 1e9, 1e9);
    await terminal.run(':');
    await sees('node:18.0.1');
    program('.nvm/versions/node/v20.9.0/bin/node', 'v20.9.0');
    await enter('app', '.nvm/versions/node/v20.9.0/bin');
    await sees('node:20.9.0');
  });

  test('no program of the project or of its repository is run', async () => {
    await repository(box, 'mono');
    box.write('mono/sub/package.json', '{}');
    box.write('alone/package.json', '{}');
    symlinkSync(box.path('alone'), box.path('link'));
    for (const [dir, bin] of [
      ['mono/sub', 'mono/bin'],
      ['alone', 'alone/bin'],
      ['link', 'alone/bin'],
    ]) {
      program(`${bin}/node`, 'v1.0.0');
      await enter(dir, bin);
      await isSilent();
    }
    await terminal.run('PATH=bin:$first_path');
    await isSilent();
    expect([...runsOf('mono/'), ...runsOf('alone/')]).toEqual([]);
  });

  test("a virtualenv's version is read from its file", async () => {
    program('py/.venv/bin/python', 'Python 0');
    box.write('py/.venv/pyvenv.cfg', 'home = /usr/bin\nversion = 3.11.2\n');
    box.write('py/setup.py', '');
    await enter('py', 'py/.venv/bin');
    await after(terminal, ':', '>python:3.11.2');
    expect(runsOf('py/')).toEqual([]);
  });

  test('pyenv: the version file counts, and the shim is never run', async () => {
    program('.pyenv/shims/python', 'Python 0');
    for (const version of ['3.9.1', '3.12.9', '3.12.10'])
      program(`.pyenv/versions/${version}/bin/python`, `Python ${version}`);
    box.write('.pyenv/version', '3.9.1\n');
    box.write('snake/setup.py', '');
    await enter('snake', '.pyenv/shims');
    await sees('python:3.9.1');
    await terminal.run('echo 3.12 >.python-version');
    await sees('python:3.12.10');
    program('snake/own/bin/python', 'Python 0');
    for (const version of ['3.13', '../../snake/own']) {
      box.write('snake/.python-version', version);
      await isSilent();
    }
    expect([...runsOf('.pyenv/shims'), ...runsOf('snake/')]).toEqual([]);
  });

  test('mise: its own file, .tool-versions and the global file', async () => {
    const root = '.local/share/mise';
    program(`${root}/shims/node`, 'v0');
    for (const version of ['18.1.0', '20.2.0', '22.3.0'])
      program(`${root}/installs/node/${version}/bin/node`, `v${version}`);
    box.write('.config/mise/config.toml', '[tools]\nnode = "18"\n');
    box.write('web/package.json', '{}');
    await enter('web', `${root}/shims`);
    await sees('node:18.1.0');
    await terminal.run('echo nodejs 20.2.0 >.tool-versions');
    await sees('node:20.2.0');
    await terminal.run(`printf '[tools]\\nnode = ["22", "18"]' >mise.toml`);
    await sees('node:22.3.0');
    box.write('web/mise.toml', '[tools]\nnode = "24"\n');
    await isSilent();
    expect(runsOf(`${root}/shims`)).toEqual([]);
  });

  test('rustup: a toolchain that is not installed starts no download', async () => {
    symlinkSync(program('.cargo/bin/rustup', 'rustc 0'), box.path('.cargo/bin/rustc'));
    program('.rustup/toolchains/stable-x86_64-unknown-linux-gnu/bin/rustc', 'rustc 1.80.0 (0 2024-07-21)');
    program('.rustup/toolchains/1.70.0-x86_64-unknown-linux-gnu/bin/rustc', 'rustc 1.70.0 (0 2023-05-31)');
    box.write(
      '.rustup/settings.toml',
      'default_toolchain = "stable-x86_64-unknown-linux-gnu"\n\n[overrides]\n',
    );
    box.write('crate/Cargo.toml', '');
    await enter('crate', '.cargo/bin');
    await sees('rust:1.80.0');
    await terminal.run(`printf '[toolchain]\\nchannel = "1.70.0"' >rust-toolchain.toml`);
    await sees('rust:1.70.0');
    for (const setting of ['channel = "nightly"', 'path = "own"']) {
      box.write('crate/rust-toolchain.toml', `[toolchain]\n${setting}\n`);
      await isSilent();
    }
    expect(runsOf('.cargo/')).toEqual([]);
  });

  test('go shows the newer toolchain that go.mod asks for', async () => {
    program('gobin/go', 'go version go1.22.3 linux/amd64');
    box.write('module/go.mod', 'module m\n\ngo 1.21\n\ntoolchain go1.23.1\n');
    await enter('module', 'gobin');
    await sees('go:1.23.1');
    await after(terminal, 'GOTOOLCHAIN=local', '>go:1.22.3');
  });
});
