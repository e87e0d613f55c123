// The modules that Debian packages, against loading them by hand.
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

const ZSH_PLUGINS = ['autosuggestions', 'syntax-highlighting'].map(
  (name) => `/usr/share/zsh-${name}/zsh-${name}.zsh`,
);
const STATE = {
  bash: 'compgen -A function -a; complete -p; bind -psX; echo "$PROMPT_COMMAND"',
  zsh: 'print -l ${(ok)functions} ${(ok)aliases} $precmd_functions $chpwd_functions; bindkey -L',
};

test.each(SHELLS)('in %s they give the same shell, and work', async (shell) => {
  const commands = [`zoxide init ${shell}`, `direnv hook ${shell}`];
  const files = shell === 'zsh' ? ZSH_PLUGINS : [];
  const modules = [...commands.map((command) => ({ eval: command })), ...files.map((file) => ({ file }))];
  const byHand = [
    ...commands.map((command) => `eval "$(${command})"`),
    ...files.map((file) => `. ${file}`),
  ].join('\n');
  const box = await home({
    config: JSON.stringify({ modules: modules.map((one) => ({ ...one, shells: [shell] })) }),
  });
  const [ours, theirs] = await Promise.all(
    [box, await home({ files: { common: byHand } })].map((one) => Terminal.open(one, shell)),
  );
  const state = async (terminal) =>
    (await terminal.run(`{ ${STATE[shell]}; } | grep -v '^_myshell\\|widget_orig-' | sort`)).split('\n');
  expect(await state(ours)).toEqual(await state(theirs));

  box.write('project/.envrc', 'export INSIDE=yes');
  await ours.run('direnv allow project; cd project');
  expect(await ours.run('echo $INSIDE; cd /; z proj; echo ${PWD##*/}')).toMatch(/^yes\n(.*\n)*project$/);
  if (shell === 'bash') return;
  ours.type('echo suggested-text\r');
  await ours.waitFor(/^suggested-text/m);
  ours.type('echo sugg');
  await ours.waitFor(/echo suggested-text$/);
  await eventually(() => expect(ours.cellAt('echo').getFgColor()).toBe(2));
});
