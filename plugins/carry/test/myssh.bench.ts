import { interleave, ratio, timed } from '@myshell/test/measure';
import { SHELLS } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { client, SETUP } from './hosts.js';

/** Resolves as soon as the terminal has been sent this, without the delay of polling. */
function sent(terminal, pattern) {
  return new Promise((done) => {
    let text = '';
    const listener = terminal.process.onData((data) => {
      if (!pattern.test((text += data))) return;
      listener.dispose();
      done();
    });
  });
}

const FULL = `${SETUP.config}
shell: true
keys: { ctrl-g: git status }
dirs: { ~/src: { aliases: { t: make } } }
plugins: { carry: { files: [.vimrc, .inputrc, .gitconfig, .tmux.conf] } }`;

/** A home with the interactive settings, and the files that most would carry. */
async function fullClient(sshd) {
  const box = await client(sshd, { ...SETUP, config: FULL });
  for (const name of ['.inputrc', '.tmux.conf']) box.write(name, '# a line\n'.repeat(100));
  box.write('.vimrc', 'set number\n'.repeat(300));
  box.write('.gitconfig', '[user]\nname = Ann\n[core]\npager = less\n');
  return box;
}

// The default of OpenSSH 9, and the quickest, against which a second session weighs most.
describeSsh.each(['sntrup761x25519-sha512@openssh.com', 'curve25519-sha256'])('with %s', (exchange) => {
  const cases = SHELLS.flatMap((shell) => [
    [shell, 'plain', client],
    [shell, 'full', fullClient],
  ]);
  test.each(cases)('myssh to its prompt in %s, with a %s set-up', async (shell, kind, makeClient) => {
    const sshd = await Sshd.start({ users: { ann: { shell } }, config: `KexAlgorithms ${exchange}` });
    for (const file of ['.profile', '.zshrc']) sshd.users.ann.write(file, "PS1='plain> '");
    const terminal = await Terminal.open(await makeClient(sshd), shell);
    const reach = (command, prompt) => async () => {
      const took = await timed(() => {
        terminal.type(`${command} ann@server\r`);
        return sent(terminal, prompt);
      });
      terminal.type('exit\r');
      await sent(terminal, /\[root@.*# /s);
      return took;
    };
    const { ssh, myssh } = await interleave(
      {
        ssh: reach('ssh', /plain> /),
        myssh: reach('myssh', /\[ann@.*\$ /s),
      },
      11,
    );
    expect(sshd.logins()).toBe(24);
    const label = `myssh / ssh to a prompt, ${kind}, ${shell}, ${exchange.replace(/[-x].*/, '')}`;
    ratio(label, myssh, ssh, kind === 'plain' ? 1.5 : undefined);
  });
});
