import * as fs from 'node:fs';
import { eventually } from '../support/eventually.js';
import { SHELLS } from '../support/sandbox.js';
import { Terminal } from '../support/terminal.js';
import { homeWith, MANAGER, MANAGER_LINES, newShell, testTiming } from './tools.js';

const LATER = `export PATH="$HOME/bin:$PATH"\nEARLY=$(vm_current)\nalias vml='vm mine'\nvm_current() { echo mine; }\n`;
const ODD = {
  bash: 'set -u -o noclobber; IFS=x; alias declare=no unset=no',
  zsh: 'setopt ksh_arrays no_unset sh_word_split rc_quotes noclobber extended_glob',
};
const STATE = 'echo "$PATH" | cut -d: -f1,2; echo "$EARLY"; alias vml; vm';

describe.each(SHELLS)('%s', (shell) => {
  const rc = `.${shell}rc`;

  testTiming(shell)('adopts without setup, keeps the order, falls back, and undoes to the byte', async () => {
    const text = Buffer.from(`# caf\xe9\n${ODD[shell]}\n${MANAGER_LINES}${LATER}true`, 'latin1');
    const box = homeWith(shell, text, { name: "o'dd home" });
    const before = await newShell(box, shell, STATE);
    expect(before).toMatchObject({ ran: true, stderr: '' });
    expect(before.stdout).toContain('~/bin:~/tools/vm/v1.0/bin\ncurrent ~/tools/vm/v1.0/bin');

    const { stdout, exitCode } = await box.myshell('adopt', '--apply');
    expect(stdout).toMatch(/Adopted 1 line \(vm\)[^]*in [\d.]+ ms before, and in [\d.]+ ms after/);
    expect(exitCode).toBe(0);
    expect(await newShell(box, shell, STATE)).toEqual({ ...before, ran: false });

    box.write('tools/vm/vm.sh', `${MANAGER}\nadded() { echo new; }`);
    expect(await newShell(box, shell, 'added')).toEqual({ stdout: 'new', stderr: '', ran: true });
    fs.rmSync(box.path('.local/share/myshell'), { recursive: true });
    expect(await newShell(box, shell, STATE)).toEqual(before);

    expect((await box.myshell('adopt', '--undo')).exitCode).toBe(0);
    expect(fs.readFileSync(box.path(rc))).toEqual(text);
    expect(box.exists('.config/myshell/config.yaml')).toBe(false);
  });

  testTiming(shell)("adopts an installer's lines below the block, and renews them", async () => {
    const box = homeWith(shell, '');
    await box.myshell('setup', '--shell', shell);
    const hooks = `eval "$(zoxide init ${shell})"\neval "$(direnv hook ${shell})"\n`;
    fs.appendFileSync(box.path(rc), MANAGER_LINES + hooks + LATER);
    const before = await newShell(box, shell, STATE);

    const adopted = await box.json('adopt', '--apply');
    expect(adopted).toMatchObject({ applied: true, left: [], rolledBack: [] });
    expect(adopted.modules.map(({ name }) => name)).toEqual(['vm', 'zoxide', 'direnv']);
    expect(await newShell(box, shell, `myshell reload >/dev/null\n${STATE}`)).toEqual({
      ...before,
      ran: false,
    });

    const profile = await box.json('profile');
    expect(profile.hooks).toContainEqual(expect.objectContaining({ name: '_direnv_hook', module: 'direnv' }));
    expect(profile.saves).toBe(0);

    box.write('tools/vm/vm.sh', `${MANAGER}\nadded() { echo new; }`);
    expect((await newShell(box, shell, 'added')).stdout).toBe('new');
    await Terminal.open(box, shell);
    await eventually(async () =>
      expect(await newShell(box, shell, 'added')).toEqual({ stdout: 'new', stderr: '', ran: false }),
    );
  });
});

test('without --apply it shows a diff and reasons, and writes nothing', async () => {
  const lines = [
    'if [[ -r ~/.cache/p10k-instant-prompt-me.zsh ]]; then source ~/.cache/p10k-instant-prompt-me.zsh; fi',
    '. ~/clock',
    '. ~/acts',
    'eval "$(session)"',
    '. ~/greeting',
    '. ~/remote',
    '. ~/quick',
  ];
  const text = `${lines.join('\n')}\n${MANAGER_LINES}`;
  const box = homeWith('zsh', text);
  box.env.SSH_TTY = '/dev/pts/9';
  box.write('clock', '[ "$(date +%H)" != 25 ] || X=1');
  box.write('acts', 'notify');
  box.program('notify', ':');
  box.program('session', 'echo "export ID=$(od -An -N8 -tx8 /dev/urandom | tr -d " ")"');
  box.write('greeting', 'uname');
  box.write('remote', 'WHERE=$(uname)$SSH_TTY');
  box.write('quick', '');
  const { diff, left, applied } = await box.json('adopt');

  expect(diff).toContain(
    '+[ -s "$VM_DIR/vm.sh" ] && { \\. ~/.local/share/myshell/load/vm.zsh 2>/dev/null || ',
  );
  expect(diff).toMatch(/^\+.*file: ~\/tools\/vm\/vm.sh/m);
  expect(left.filter(({ line }) => line < 7).map(({ line, why }) => `${line} ${why}`)).toEqual([
    expect.stringMatching(/^1 .*instant prompt/),
    expect.stringMatching(/^2 it runs date/),
    expect.stringMatching(/^3 it runs notify, which may act outside the shell/),
    expect.stringMatching(/^4 ID differs from shell to shell/),
    expect.stringMatching(/^5 .*prints/),
    expect.stringMatching(/^6 .*SSH_TTY/),
  ]);
  expect([applied, box.read('.zshrc'), box.exists('.config'), box.exists('.local')]).toEqual([
    false,
    text,
    false,
    false,
  ]);
});

testTiming('bash')(
  'rolls back only the lines after which the shell differs, also in a sourced file',
  async () => {
    const box = homeWith('bash', 'NOW=$(date +%s)\n. ~/all\n');
    box.write('all', `\n. ~/asks\n${MANAGER_LINES}`);
    // No trace shows what a program reads, and the recording has another parent.
    box.write('asks', 'export HAS=$(sh -c "cat /proc/\\$PPID/cmdline" | grep -ac rcfile)');
    const { stdout, exitCode } = await box.myshell('adopt', '--apply');

    expect(stdout).toMatch(/Rolled back: ~\/all:2 .*\n.*variable HAS\./);
    expect(exitCode).toBe(1);
    expect(box.read('all').match(/load\/\w+/g)).toEqual(['load/vm', 'load/vm']);
    expect(await newShell(box, 'bash', 'echo $HAS')).toEqual({ stdout: '0', stderr: '', ran: false });
    await box.myshell('adopt', '--undo');
    expect(box.read('all')).not.toContain('myshell');
    expect((await box.myshell('adopt', '--undo')).stderr).toContain('no adoption to undo');
  },
);

testTiming('bash')(
  "adopts conda's block with its prompt, and shares the module between the shells",
  async () => {
    const block = (shell) => `PS1='mine> '
# >>> conda initialize >>>
__conda_setup="$('${box.bin}/conda' 'shell.${shell}' 'hook' 2> /dev/null)"
if [ $? -eq 0 ]; then
    eval "$__conda_setup"
else
    export PATH="/opt/none:$PATH"
fi
unset __conda_setup
# <<< conda initialize <<<
`;
    const box = homeWith('bash', '');
    box.write(
      'hook',
      'conda() { echo "conda $1"; }\nexport CONDA_PROMPT_MODIFIER="(base) "\nPS1="(base) $PS1"',
    );
    box.program('conda', 'echo run >>~/runs; cat ~/hook');
    for (const shell of SHELLS) {
      box.write(`.${shell}rc`, block(shell));
      expect((await box.json('adopt', '--apply', '--shell', shell)).modules).toMatchObject([
        { name: 'conda' },
      ]);
      expect(await newShell(box, shell, 'echo "$PS1$(conda list)"')).toEqual({
        stdout: '(base) mine> conda list',
        stderr: '',
        ran: false,
      });
    }
    expect(await box.json('config', 'get', 'modules')).toMatchObject([{ shells: SHELLS }]);
  },
);
