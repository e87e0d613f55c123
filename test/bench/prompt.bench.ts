// starship is taken from PATH, or from $STARSHIP. Without it, the comparison is left out.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram } from '@myshell/lib/programs';
import { figure, interleave, ratio } from '@myshell/test/measure';
import { SHELLS } from '@myshell/test/sandbox';
import { bareHome, bigRepository, startTime } from '@myshell/test/shell-timing';
import { home } from '@myshell/test/shells';
import pty from 'node-pty';
import { kubeconfig } from '../prompt/places.js';

const starship = findProgram(process.env.STARSHIP ?? 'starship');
const ROUNDS = 15;

/** Ours, and starship's modules for the same. Neither side looks for changed files. */
const SEGMENTS = {
  user: '$username',
  host: '$hostname',
  dir: '$directory',
  git: '$git_branch$git_state',
  kube: '$kubernetes',
  aws: '$aws',
  node: '$nodejs',
  python: '$python',
  jobs: '$jobs',
  duration: '$cmd_duration',
  status: '$status',
  time: '$time',
};
const CONFIG = `prompt: { left: [${Object.keys(SEGMENTS)}, newline, char] }`;
const STARSHIP_CONFIG = `
format = '${Object.values(SEGMENTS).join('')}$line_break$character'
add_newline = false
username.show_always = true
hostname.ssh_only = false
kubernetes.disabled = false
aws.force_display = true
status.disabled = false
time.disabled = false
character = { success_symbol = '[#](green)', error_symbol = '[#](red)' }
`;
/** What shows that the slow segments have their answers. */
const ANSWERS = [/cluster2/, /eu-west-1/, new RegExp(process.versions.node), /3\.\d+\.\d+/];

function furnish(box) {
  box.write('.kube/config', kubeconfig(3));
  box.write('.aws/config', '[default]\nregion = us-east-1\n[profile work]\nregion = eu-west-1\n');
  box.env.AWS_PROFILE = 'work';
  if (starship) box.env.PATH += `:${dirname(starship)}`;
  return box;
}

function starshipHome(config) {
  const box = furnish(bareHome());
  box.write('.config/starship.toml', config);
  for (const shell of SHELLS) box.write(`.${shell}rc`, `eval "$(starship init ${shell})"`);
  return box;
}

const repository = await bigRepository();
for (const file of ['package.json', 'requirements.txt']) writeFileSync(join(repository, file), '{}');
const ours = furnish(await home({ config: CONFIG }));
const theirs = starshipHome(STARSHIP_CONFIG);

/** A shell whose prompt shows all of `answers`. `enter` gives the milliseconds from Enter to the next prompt's end. */
async function open(box, words, answers) {
  const child = pty.spawn(words[0], [...words.slice(1), '-i'], { cwd: repository, env: box.env, cols: 200 });
  let output = '';
  const enter = (keys) =>
    new Promise((done) => {
      const start = performance.now();
      output = '';
      const listener = child.onData((data) => {
        output += data;
        if (!/[#$%](\x1b\[0m)? (\x1b(\[[\d?]*\w|=))*$/.test(output)) return;
        listener.dispose();
        done(performance.now() - start);
      });
      child.write(keys);
    });
  await enter('');
  while (!answers.every((answer) => answer.test(output))) await enter('sleep 0.3\n');
  // The shell's own ticks of 10 ms, and those of the programs that it has waited for.
  const cpu = () =>
    readFileSync(`/proc/${child.pid}/stat`, 'utf8')
      .split(' ')
      .slice(13, 17)
      .reduce((sum, ticks) => sum + ticks * 10, 0);
  return { enter, cpu, close: () => new Promise((done) => (child.onExit(done), child.write('exit\n'))) };
}

/** The mean of 20 prompts, after these commands in turn. */
async function meanOf({ enter }, commands) {
  let time = 0;
  for (let count = 0; count < 20; count++) time += await enter(`${commands[count % commands.length]}\n`);
  return time / 20;
}

describe.each(SHELLS)('%s', (shell) => {
  test('forks', async () => {
    const trace = ['strace', '-f', '-o', ours.path('trace'), '-e', 'trace=fork,vfork,clone,clone3'];
    await (await open(ours, [shell], ANSWERS)).close();
    const traced = await open(ours, [...trace, shell], ANSWERS);
    await meanOf(traced, ['true', 'false']);
    await traced.close();
    const count = ours.read('trace').match(/(fork|clone3?)\(/g)?.length ?? 0;
    figure(`${shell}: twelve segments, forks at start and in 20 prompts`, count, { target: 0 });
  });

  // Ours then forks git, but does not wait for it.
  (starship ? test : test.skip)('against starship, with the marks of changed files', async () => {
    const marked = furnish(await home({ config: CONFIG.replace('{', '{ git: status,') }));
    const rival = starshipHome(STARSHIP_CONFIG.replace('$git_state', '$git_state$git_status'));
    const shells = [await open(marked, [shell], ANSWERS), await open(rival, [shell], ANSWERS)];
    const [one, other] = shells.map((each) => () => meanOf(each, ['true', 'false']));
    const time = await interleave({ ours: one, theirs: other }, 5);
    ratio(`${shell}: twelve segments and git's marks / starship`, time.ours, time.theirs);
    for (const each of shells) await each.close();
  });

  (starship ? test : test.skip)('against starship', async () => {
    const shells = { ours: await open(ours, [shell], ANSWERS), theirs: await open(theirs, [shell], ANSWERS) };
    const kinds = { 'nothing changes': ['true'], 'the status changes': ['true', 'false'] };
    for (const [kind, commands] of Object.entries(kinds)) {
      const before = { ours: shells.ours.cpu(), theirs: shells.theirs.cpu() };
      const time = await interleave(
        { ours: () => meanOf(shells.ours, commands), theirs: () => meanOf(shells.theirs, commands) },
        ROUNDS,
      );
      ratio(`${shell}: twelve segments / starship, ${kind}`, time.ours, time.theirs, 0.05);
      // Only this holds on a busy machine.
      const cpu = (name) => (shells[name].cpu() - before[name]) / (20 * (ROUNDS + 1));
      ratio('  the same, CPU', cpu('ours'), cpu('theirs'), 0.05);
    }
    // No prompt can be quicker than the shell's own.
    const bare = await open(bareHome(), [shell], []);
    const floor = await interleave(
      { bare: () => meanOf(bare, ['true']), theirs: () => meanOf(shells.theirs, ['true']) },
      ROUNDS,
    );
    ratio(`${shell}: the bare shell's prompt / starship`, floor.bare, floor.theirs);
    for (const one of [bare, ...Object.values(shells)]) await one.close();

    const start = await interleave({
      ours: () => startTime(ours, shell, repository),
      theirs: () => startTime(theirs, shell, repository),
    });
    ratio(`${shell}: start with twelve segments / starship`, start.ours, start.theirs);
  });
});
