// What each built-in segment says. One shell serves all the cases of its kind.
import { userInfo } from 'node:os';
import { SHELLS } from '@myshell/test/sandbox';
import { git, home } from '@myshell/test/shells';
import { testFrom } from '@myshell/test/needs';
import { Terminal } from '@myshell/test/terminal';
import { after, kubeconfig, later, repository } from './places.js';

const CONFIG = `
prompt:
  left: ['>', git, env, jobs, status, ssh, kube, aws, gcloud, docker, terraform, nix, newline, char]
segments:
  kube: { colors: { 'prod*': red, '*': green } }
hosts:
  who: { prompt: { left: [user, host, time, container, duration, newline, char] } }
  short: { prompt: { left: [dir, newline, char] }, segments: { dir: { keep: 2 } } }
  repo: { prompt: { left: [dir, newline, char] }, segments: { dir: { from: repo } } }
`;
const GIT = 'g() { git -c user.name=t -c user.email=t@example.org "$@" >/dev/null 2>&1; }';
const STRICT = { bash: 'set -euC', zsh: 'setopt err_exit no_unset ksh_arrays sh_word_split extended_glob' };

const context = (name, namespace) => `contexts:\n- context:\n    namespace: ${namespace}\n  name: ${name}\n`;
const KUBECONFIGS = {
  'as kubectl writes it': [kubeconfig(3), 'cluster2 (ns2)'],
  'with the name first, quoted and indented': [
    'current-context: "b" # now\ncontexts:\n  - name: a\n    context:\n      namespace: x\n' +
      "  - name: 'b'\n    context:\n      namespace: y\n",
    'b (y)',
  ],
  'with CRLF and a BOM': [`\ufeffcurrent-context: a\n${context('a', 'x')}`.replaceAll('\n', '\r\n'), 'a (x)'],
  'as JSON': [
    JSON.stringify({
      contexts: ['a', 'b'].map((name) => ({ name, context: { namespace: `of-${name}` } })),
      'current-context': 'a',
    }),
    'a (of-a)',
  ],
  'of EKS': [
    `${context('arn:aws:eks:eu-west-1:1:cluster/a', 'x')}current-context: arn:aws:eks:eu-west-1:1:cluster/a`,
    'arn:aws:eks:eu-west-1:1:cluster/a (x)',
  ],
  'with no namespace': ['contexts:\n- context:\n    cluster: a\n  name: a\ncurrent-context: a\n', 'a'],
  'with the users first': [`users:\n- name: a\n${context('a', 'z')}current-context: a\n`, 'a (z)'],
};

const box = await home({ config: CONFIG });
for (const name of ['kubectl', 'aws', 'gcloud', 'docker', 'terraform']) box.program(name, 'touch ~/ran');

describe.each(SHELLS)('%s', (shell) => {
  let terminal;
  const open = (name) => Terminal.open(box, shell, { env: { MYSHELL_HOST: name } });
  beforeAll(async () => {
    terminal = await Terminal.open(box, shell);
    await after(terminal, `${GIT}; ${STRICT[shell]}`, '>');
  });
  afterEach(() => expect(box.exists('ran')).toBe(false));

  test('status names a signal, and the character is red', async () => {
    await after(terminal, 'set +e; (exit 3)', '>exit:3');
    const { active } = terminal.xterm.buffer;
    expect(
      active
        .getLine(active.baseY + active.cursorY)
        .getCell(0)
        .getFgColor(),
    ).toBe(1);
    await after(terminal, "sh -c 'kill -TERM $$'", '>exit:SIGTERM');
    await after(terminal, '(exit 255)', '>exit:255');
  });

  test('jobs, env and ssh', async () => {
    await after(terminal, 'sleep 60 & CONDA_DEFAULT_ENV=lab SSH_CONNECTION=x', '>(lab) jobs:1 ssh');
    await terminal.run('kill %1; wait; jobs');
    await after(terminal, 'unset CONDA_DEFAULT_ENV SSH_CONNECTION', '>');
  });

  test('git shows a tag, the stash and the step of a rebase', async () => {
    await repository(box, shell);
    await after(terminal, `cd ~/${shell}/sub`, '>main');
    await after(terminal, 'g tag -am one v1; g checkout v1', '>v1|tag');
    await after(
      terminal,
      'g checkout -b side; for n in 2 3; do echo $n >|file; g commit -am $n; done',
      '>side',
    );
    await after(terminal, 'g tag v2; g pack-refs --all; g checkout v2', '>v2|tag');
    await after(terminal, 'g checkout HEAD~1', /^>[\da-f]{7}\|detached$/);
    await terminal.run('g checkout HEAD~1');
    await later(terminal, shell, '>v1|tag');
    await after(terminal, 'g checkout main; for n in 4 5; do echo $n >|file; g stash; done', '>main stash:2');
    await after(terminal, 'g worktree add ../tree side; cd ../tree', '>side stash:2');
    await after(terminal, 'cd ..; g stash pop; g stash clear; g commit -am 5; cd tree', '>side');
    await after(terminal, 'g rebase main || :', '>side|rebase 1/2');
    await after(terminal, 'cd', '>');
  });

  test('git finds the repository that git would', async () => {
    await repository(box, `outer-${shell}`);
    await git(box, `outer-${shell}`, 'init', '--bare', '-b', 'inner', 'bare.git');
    await after(terminal, `cd ~/outer-${shell}/bare.git/refs`, '>inner');
    await after(terminal, 'cd ../../sub', '>main');
    await after(terminal, 'GIT_DIR=../bare.git', '>inner');
    await after(terminal, 'unset GIT_DIR; GIT_CEILING_DIRECTORIES=${PWD%/*}', '>');
    await after(terminal, 'unset GIT_CEILING_DIRECTORIES; cd', '>');
  });

  test.each(Object.entries(KUBECONFIGS))('kube reads a file %s', async (_, [text, expected]) => {
    box.write('.kube/config', text);
    await after(terminal, ':', `>kube:${expected}`);
  });

  test('kube merges a list as kubectl does, sees each change, and colours by value', async () => {
    box.write('k1', `current-context: ""\n${context('prod-eu', 'first')}`);
    box.write('k2', `current-context: prod-eu\n${context('prod-eu', 'second')}`);
    await after(terminal, 'KUBECONFIG=~/none::~/k1:~/k2', '>kube:prod-eu (first)');
    expect(terminal.cellAt('kube:').getFgColor()).toBe(1);
    box.write('k1', kubeconfig(2));
    await after(terminal, ':', '>kube:cluster1 (ns1)');
    expect(terminal.cellAt('kube:').getFgColor()).toBe(2);
    box.write('k1', kubeconfig(2).replace('ns1', 'ns9'));
    await after(terminal, ':', '>kube:cluster1 (ns9)');
    box.write('k1', 'current-context: tiny');
    await after(terminal, ':', '>kube:tiny');
    await after(terminal, 'rm -r ~/.kube; unset KUBECONFIG', '>');
  });

  test('aws', async () => {
    await after(terminal, 'AWS_PROFILE=work', '>aws:work');
    box.write('.aws/config', '[default]\r\nregion=us-east-1\r\n\r\n[profile work]\r\n  region = eu-west-1');
    await after(terminal, ':', '>aws:work (eu-west-1)');
    await after(terminal, 'AWS_REGION=sa-east-1', '>aws:work (sa-east-1)');
    await after(terminal, 'unset AWS_REGION AWS_PROFILE', '>aws:default (us-east-1)');
    await after(terminal, 'rm -r ~/.aws', '>');
  });

  test('gcloud', async () => {
    box.write('.config/gcloud/active_config', 'work');
    box.write(
      '.config/gcloud/configurations/config_work',
      '[core]\naccount = me@example.org\nproject = shop\n',
    );
    box.write('.config/gcloud/configurations/config_own', '[core]\naccount = me@example.org\n');
    await after(terminal, ':', '>gcloud:shop');
    await after(terminal, 'CLOUDSDK_ACTIVE_CONFIG_NAME=own', '>gcloud:me@example.org');
    await after(terminal, 'rm -r ~/.config/gcloud', '>');
  });

  test('docker', async () => {
    const settings = (currentContext) => ({ auths: { 'example.org': {} }, currentContext, plugins: {} });
    box.write('.docker/config.json', JSON.stringify(settings('build'), null, '\t'));
    await after(terminal, ':', '>docker:build');
    await after(terminal, 'DOCKER_HOST=ssh://far', '>docker:ssh://far');
    box.write('.docker/config.json', JSON.stringify(settings('other')));
    await after(terminal, 'unset DOCKER_HOST', '>docker:other');
    box.write('.docker/config.json', JSON.stringify(settings('default')));
    await after(terminal, ':', '>');
  });

  test('terraform and nix', async () => {
    await after(terminal, `mkdir -p tf-${shell}/.terraform; cd tf-${shell}`, '>tf:default');
    await after(terminal, 'printf stage >.terraform/environment', '>tf:stage');
    await after(terminal, 'cd; IN_NIX_SHELL=pure name=shop', '>nix:pure (shop)');
    await after(terminal, 'unset IN_NIX_SHELL', '>');
  });

  test('user, host, time and container', async () => {
    const row = new RegExp(`^${userInfo().username} who \\d\\d:\\d\\d:\\d\\d in:box$`);
    await after(await open('who'), 'CONTAINER_ID=box', row);
  });

  testFrom(shell, '5.0')('duration', async () => {
    const own = await open('who');
    await after(own, 'sleep 2', / \d+\.\ds$/);
    await after(own, 'CONTAINER_ID=box', / in:box$/);
  });

  test('dir keeps its last parts, or starts from the repository', async () => {
    await repository(box, `src/${shell}/shop`);
    const [short, fromRepo] = [await open('short'), await open('repo')];
    await after(short, `cd src/${shell}`, `~/src/${shell}`);
    await after(short, 'cd shop/sub', '…/shop/sub');
    await after(short, 'cd /usr/share', '/usr/share');
    await after(short, 'cd /', '/');
    await after(fromRepo, `cd src/${shell}`, `~/src/${shell}`);
    await after(fromRepo, 'cd shop/sub', 'shop/sub');
  });
});
