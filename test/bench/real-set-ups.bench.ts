// Needs MYSHELL_THIRD_PARTY: a folder with checkouts of ohmyzsh, bash-it, nvm and zsh-bench.
import { cpSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pty from 'node-pty';
import { eventually } from '@myshell/test/eventually';
import { interleave, ratio } from '@myshell/test/measure';
import { testIf } from '@myshell/test/needs';
import { hasThirdParty, thirdParty, withReference, ZSH_PLUGINS } from '@myshell/test/reference';
import { Sandbox } from '@myshell/test/sandbox';
import { bigRepository, startTime } from '@myshell/test/shell-timing';

const TARGETS = { zsh: { start: 0.1, prompt: 0.45 }, bash: { start: 0.12 } };
const UNDER_ZSH_BENCH = { first_prompt_lag: 0.5, first_command_lag: 1, command_lag: 1.5 };
// Both line editors switch bracketed paste on for each line that they read.
const READY = '\x1b[?2004h';
const PROMPTS = 20;

/** From Enter on a command that does nothing to the end of the next prompt, as the mean of some. */
async function promptTime(box, shell, cwd) {
  const child = pty.spawn(shell, ['-i'], { cwd, env: box.env });
  const exited = new Promise((done) => child.onExit(done));
  let onReady;
  child.onData((data) => data.includes(READY) && onReady());
  const prompt = (keys) => new Promise((done) => ((onReady = done), child.write(keys)));
  await prompt('');
  let time = 0;
  for (let count = 0; count < PROMPTS; count++) {
    // What the last prompt started in the background has its turn, as it would while one types.
    await sleep(60);
    const start = performance.now();
    await prompt(':\r');
    time += performance.now() - start;
  }
  child.write('exit\r');
  await exited;
  return time / PROMPTS;
}

/** Runs `start`, which opens a terminal, until its loaders ask for no more recordings. */
async function settle(box, start) {
  const requests = () =>
    readdirSync(box.path('.local/share/myshell/load')).filter((name) => name.endsWith('.request'));
  for (let round = 0; round < 5; round++) {
    await start();
    await sleep(500);
    if (requests().length === 0) return;
    await eventually(() => expect(requests()).toEqual([]), 120_000);
  }
}

testIf(hasThirdParty('ohmyzsh', 'bash-it', 'nvm'), 'MYSHELL_THIRD_PARTY').each(['zsh', 'bash'])(
  'the reference %s, before and after adopt',
  async (shell) => {
    const repository = await bigRepository();
    const [before, after] = [new Sandbox(), new Sandbox()].map((box) => withReference(box, shell));
    expect(await after.json('adopt', '--apply', { timeout: 600_000 })).toMatchObject({
      left: [],
      rolledBack: [],
    });
    await settle(after, () => startTime(after, shell, repository));
    const compare = async (label, measure, rounds, target) => {
      const contenders = {
        before: () => measure(before, shell, repository),
        after: () => measure(after, shell, repository),
      };
      const times = await interleave(contenders, rounds);
      ratio(`reference ${shell} after adopt: ${label}`, times.after, times.before, target);
    };
    await compare('first command', startTime, 7, TARGETS[shell].start);
    await compare('a prompt', promptTime, shell === 'zsh' ? 3 : 1, TARGETS[shell].prompt);
  },
);

async function handTuned() {
  const box = new Sandbox();
  for (const name of ZSH_PLUGINS) cpSync(`/usr/share/${name}`, box.path(name), { recursive: true });
  const lines = ZSH_PLUGINS.toReversed().map((name) => `source ~/${name}/${name}.zsh`);
  box.write(
    '.zshrc',
    ['autoload -Uz compinit; compinit', 'ZSH_AUTOSUGGEST_MANUAL_REBIND=1', "PS1='%m %~ %# '", ...lines].join(
      '\n',
    ),
  );
  await box.run('zsh', [
    '-ic',
    'for file in ~/.zcompdump ~/zsh-*/**/*.zsh; do zcompile -R -- $file.zwc $file; done',
  ]);
  return box;
}

async function zshBench(box, rounds) {
  const args = [`${thirdParty('zsh-bench')}/zsh-bench`, '--iters', String(rounds), '--login', 'no'];
  const { stdout, stderr } = await box.run('zsh', args, { timeout: 600_000, env: { SHELL: '/bin/zsh' } });
  const figures = [...stdout.matchAll(/^(\w+)_ms=([\d.]+)$/gm)].map(([, name, value]) => [
    name,
    Number(value),
  ]);
  if (figures.length === 0) throw new Error(stderr);
  return Object.fromEntries(figures);
}

testIf(hasThirdParty('zsh-bench'), 'MYSHELL_THIRD_PARTY')(
  'suggestions, highlighting and our prompt, under zsh-bench',
  async () => {
    const ours = new Sandbox();
    ours.config('modules: [autosuggestions, highlighting]');
    await ours.setup();
    await settle(ours, () => startTime(ours, 'zsh'));
    await settle(ours, () => zshBench(ours, 1));
    const [theirTimes, ourTimes] = [await zshBench(await handTuned(), 6), await zshBench(ours, 6)];
    for (const [name, target] of Object.entries(UNDER_ZSH_BENCH))
      ratio(
        `under zsh-bench, against a hand-tuned zsh: ${name.replaceAll('_', ' ')}`,
        ourTimes[name],
        theirTimes[name],
        target,
      );
  },
);
