import { SHELLS } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { client, furnish, login } from '../../plugins/carry/test/hosts.js';
import { after, later } from './places.js';

const config = `
prompt: { theme: lean, right: [], left: [host, kube, answer, newline, char] }
segments: { answer: { command: echo 42 }, char: { format: '#' } }
`;

describeSsh('myssh', () => {
  let sshd, box;
  beforeAll(async () => {
    sshd = await Sshd.start({ users: { bash: {}, zsh: { shell: 'zsh' } } });
    box = await client(sshd, { config });
  });

  test.each(SHELLS)("takes the prompt to a %s, where it reads that host's files", async (shell) => {
    furnish(sshd.users[shell]).write('.kube/config', 'current-context: far\n');
    const terminal = await login(box, 'bash', `myssh ${shell}@server`, 'prod kube:far');
    await later(terminal, shell, 'prod kube:far 42');
    await after(terminal, 'rm ~/.kube/config', 'prod 42');
  });
});
