// Needs nvm in MYSHELL_THIRD_PARTY. oh-my-zsh from there and starship on PATH are timed too, where they are.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { figure, interleave, ratio } from '@myshell/test/measure';
import { testIf } from '@myshell/test/needs';
import { hasThirdParty, thirdParty } from '@myshell/test/reference';
import { Sandbox, SHELLS } from '@myshell/test/sandbox';
import { bareHome, bigRepository, forks, startTime } from '@myshell/test/shell-timing';
import { interactive } from '@myshell/test/shells';
import { findProgram } from '../../src/lib/programs.js';

const NVM = join(thirdParty('nvm'), 'nvm.sh');
const NODE = `.nvm/versions/node/${process.version}/bin`;
const range = (length) => Array.from({ length }, (_, index) => index);
const aliases = range(50).map((index) => [`al${index}`, `ls -l --width=${index}`]);

/** nvm with one Node, and 100 functions in so many files. */
function furnish(box, files) {
  cpSync(NVM, box.path('.nvm/nvm.sh'));
  mkdirSync(box.path(NODE), { recursive: true });
  symlinkSync(process.execPath, box.path(NODE, 'node'));
  box.write('.nvm/alias/default', process.version);
  for (const file of range(files)) {
    const code = range(100 / files).map(
      (index) => `func${file}_${index}() {\n  local name=$1\n  echo "$name"\n}\n`,
    );
    box.config(code.join(''), `functions/file${file}.sh`);
  }
  return box;
}

async function withMyshell(files) {
  const box = furnish(new Sandbox(), files);
  box.config(JSON.stringify({ aliases: Object.fromEntries(aliases), modules: [{ file: '~/.nvm/nvm.sh' }] }));
  return box.setup();
}

/** What no init can do without: a stub for each function, and the aliases. It has no prompt and notices no change. */
async function floorOf(box) {
  const functions = (await box.json('list')).filter(({ type }) => type === 'function');
  const stubs = functions.map(({ name }) => `function ${name} { \\. ~/stub use ${name} "$@";}`);
  return bareHome(
    [...stubs, `alias ${aliases.map(([name, text]) => `${name}='${text}'`).join(' ')}`].join('\n'),
  );
}

function peers(shell) {
  const lines = ['. ~/.nvm/nvm.sh', 'for f in ~/.config/myshell/functions/*; do . "$f"; done'];
  const byHand = [...lines, ...aliases.map(([name, text]) => `alias ${name}='${text}'`)].join('\n');
  const [starship, ohMyZsh] = [
    findProgram('starship'),
    shell === 'zsh' && hasThirdParty('ohmyzsh') && thirdParty('ohmyzsh'),
  ];
  const quiet = `zstyle ':omz:update' mode disabled; ZSH_CACHE_DIR=~/cache ZSH_THEME=robbyrussell plugins=(git)`;
  return {
    'the same by hand': furnish(bareHome(byHand), 10),
    ...(starship && { 'starship alone': bareHome(`eval "$(${starship} init ${shell})"`) }),
    ...(ohMyZsh && { 'oh-my-zsh alone': bareHome(`ZSH=${ohMyZsh}; ${quiet}; . $ZSH/oh-my-zsh.sh`) }),
  };
}

testIf(hasThirdParty('nvm'), 'MYSHELL_THIRD_PARTY').each(SHELLS)(
  '%s with nvm, 100 functions and 50 aliases',
  async (shell) => {
    const repository = await bigRepository();
    const [bare, ours, scattered] = [bareHome(), await withMyshell(10), await withMyshell(100)];
    const { stdout } = await interactive(ours, shell, "sh -c 'command -v node; node -v'");
    expect(stdout).toBe(`${ours.path(NODE, 'node')}\n${process.version}`);

    const floor = await floorOf(ours);
    const start = (box) => () => startTime(box, shell, repository);
    const times = await interleave(
      { bare: start(bare), ours: start(ours), scattered: start(scattered), floor: start(floor) },
      201,
    );
    ratio(`${shell}: start with nvm, 100 functions, 50 aliases`, times.ours, times.bare);
    ratio(`${shell}: the same, with a file for each function`, times.scattered, times.bare);
    ratio(`${shell}: its stubs and aliases alone`, times.floor, times.bare);
    figure(
      `${shell}: forks`,
      (await forks(ours, shell, repository)) - (await forks(bare, shell, repository)),
      { target: 0 },
    );
    for (const [name, box] of Object.entries(peers(shell))) {
      const peer = await interleave({ bare: start(bare), theirs: start(box) }, 11);
      ratio(`${shell}: start with ${name}`, peer.theirs, peer.bare);
    }
  },
);
