// The other versions that `npm run test:versions` tries. `tests` are jest's arguments, and `short` those for CI.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CORE = '^(?!(.*/)?plugins/[^/]+/test/)';
const SHELL_PLUGINS = 'plugins/(carry|num)/|plugins/dotfiles/test/fallback|plugins/ini/test/cfg';
const SSH = 'test/ssh|plugins/(carry|dt|sitesync|sshsock)/|plugins/dotfiles/test/remotes';
// What myshell and users' shell code call. The tests' own tools, such as unshare and mount, stay the system's.
const APPLETS =
  'awk basename cat chmod cmp cp cut date dirname env find grep gzip head id ln ls mkdir mktemp mv ps readlink ' +
  'rm rmdir sed sh sleep sort stat stty tail tar tee touch tr tty uname wc xargs';

const from =
  (...names) =>
  (bin) =>
    names.map((name) => [name, join(bin, name)]);

const node = (version, more) => ({
  conda: [`nodejs${version}`],
  programs: from('node', 'npm', 'npx'),
  tell: 'node --version; echo npm $(npm --version)',
  tests: [CORE, 'plugins/(dotfiles|spiderfetch|dt)/'],
  ...more,
});

export const VERSIONS = {
  'old-shells': {
    conda: ['bash=4.4', 'zsh=5.6'],
    programs: from('bash', 'zsh'),
    tell: 'bash -c "echo bash \\$BASH_VERSION"; zsh --version',
    tests: [CORE, SHELL_PLUGINS],
    short: ['test/shell/(hooks|standalone)'],
  },
  'node-22': node('=22'),
  // From 24.0 to 24.13.0, rmSync does not remove a link to a folder.
  'node-24': node('=24.4', { short: ['test/plugins/local'] }),
  newest: node('', { npm: 'npm@latest' }),
  openssh: {
    conda: ['openssh>=10'],
    programs(bin) {
      // It would warn at each login about the cheap key exchange of the tests' servers.
      writeFileSync(join(bin, '../etc/ssh_config'), 'WarnWeakCrypto no\n');
      return from('ssh', 'scp', 'ssh-keygen')(bin);
    },
    tell: 'ssh -V 2>&1',
    tests: [SSH],
  },
  busybox: {
    programs() {
      const busybox = execFileSync('sh', ['-c', 'command -v busybox'], { encoding: 'utf8' }).trim();
      return APPLETS.split(' ').map((name) => [name, busybox]);
    },
    tell: 'ls --help 2>&1 | head -n 1',
    tests: [CORE, SHELL_PLUGINS, 'plugins/sshsock/'],
    short: ['test/export/export'],
  },
};
