import { interleave, ratio, timed } from '@myshell/test/measure';
import { SHELLS } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { client } from './hosts.js';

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

// The default of OpenSSH 9, and the quickest, against which a second session weighs most.
describeSsh.each(['sntrup761x25519-sha512@openssh.com', 'curve25519-sha256'])('with %s', (exchange) => {
  test.each(SHELLS)('myssh to its prompt in %s', async (shell) => {
    const sshd = await Sshd.start({ users: { ann: { shell } }, config: `KexAlgorithms ${exchange}` });
    for (const file of ['.profile', '.zshrc']) sshd.users.ann.write(file, "PS1='plain> '");
    const terminal = await Terminal.open(await client(sshd), shell);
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
    ratio(`myssh / ssh to a prompt, ${shell}, ${exchange.replace(/[-x].*/, '')}`, myssh, ssh, 1.5);
  });
});
