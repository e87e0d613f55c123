// The two set-ups that speed is measured on. MYSHELL_THIRD_PARTY names a folder with checkouts of
// `ohmyzsh`, `bash-it` and `nvm`. Nothing is fetched.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';

// setup.ts has cleared it from the tests' own copy of the environment. A program still inherits it.
const FOLDER = spawnSync('printenv', ['MYSHELL_THIRD_PARTY'], { encoding: 'utf8' }).stdout.trim();

export const thirdParty = (name) => join(FOLDER || '/nowhere', name);
export const hasThirdParty = (...names) => names.every((name) => existsSync(thirdParty(name)));

export const ZSH_PLUGINS = ['zsh-autosuggestions', 'zsh-syntax-highlighting'];
const FZF = '/usr/share/doc/fzf/examples';

/** A checkout in a home, as its installer would leave it, but with no remote to ask for updates. */
export function install(box, name, folder) {
  cpSync(thirdParty(name), box.path(folder), {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => !path.endsWith('/.git'),
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args], {
      cwd: box.path(folder),
      env: box.env,
    });
  git('init', '-q', '-b', 'master');
  git('commit', '-q', '--allow-empty', '-m', 'install');
}

function tools(box, shell) {
  const node = `.nvm/versions/node/${process.version}/bin`;
  for (const file of ['nvm.sh', 'bash_completion'])
    cpSync(join(thirdParty('nvm'), file), box.path('.nvm', file));
  mkdirSync(box.path(node), { recursive: true });
  if (!box.exists(`${node}/node`)) symlinkSync(process.execPath, box.path(node, 'node'));
  box.write('.nvm/alias/default', process.version);
  return `export NVM_DIR="$HOME/.nvm"
[ -s "$NVM_DIR/nvm.sh" ] && \\. "$NVM_DIR/nvm.sh"
[ -s "$NVM_DIR/bash_completion" ] && \\. "$NVM_DIR/bash_completion"
source ${FZF}/key-bindings.${shell}
eval "$(zoxide init ${shell})"
eval "$(direnv hook ${shell})"
`;
}

function ohMyZsh(box) {
  install(box, 'ohmyzsh', '.oh-my-zsh');
  for (const name of ZSH_PLUGINS) {
    cpSync(`/usr/share/${name}`, box.path('.oh-my-zsh/custom/plugins', name), { recursive: true });
    box.write(`.oh-my-zsh/custom/plugins/${name}/${name}.plugin.zsh`, `source \${0:A:h}/${name}.zsh\n`);
  }
  return `export ZSH="$HOME/.oh-my-zsh"
ZSH_THEME=robbyrussell
plugins=(git sudo extract colored-man-pages npm ${ZSH_PLUGINS.join(' ')})
source $ZSH/oh-my-zsh.sh
`;
}

function bashIt(box) {
  install(box, 'bash-it', '.bash_it');
  mkdirSync(box.path('.bash_it/enabled'), { recursive: true });
  const enabled = {
    aliases: { git: 150, general: 150 },
    plugins: { base: 250, extract: 250 },
    completion: { system: 325, git: 350, aliases: 800 },
  };
  for (const [kind, parts] of Object.entries(enabled)) {
    for (const [name, rank] of Object.entries(parts)) {
      const file = readdirSync(box.path('.bash_it', kind, 'available')).find((one) =>
        one.startsWith(`${name}.`),
      );
      symlinkSync(`../${kind}/available/${file}`, box.path('.bash_it/enabled', `${rank}---${file}`));
    }
  }
  return `export BASH_IT="$HOME/.bash_it"
export BASH_IT_THEME=bobby
source "$BASH_IT/bash_it.sh"
`;
}

/** Gives a home the reference set-up of that shell: its framework, then nvm, fzf, zoxide and direnv. */
export function withReference(box, shell) {
  box.write(`.${shell}rc`, (shell === 'zsh' ? ohMyZsh(box) : bashIt(box)) + tools(box, shell));
  box.env.SHELL = `/bin/${shell}`;
  return box;
}
