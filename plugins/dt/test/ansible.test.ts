import { Sandbox } from '@myshell/test/sandbox';
import { loadInventory } from '@myshell/lib/hosts/inventory';

const INI = `; the fleet
lone.example:2200
[web]   # the front
web[01:05:2] ansible_user=deploy note="two words" # a comment
www-[a:b] ansible_host="{{ inventory_hostname }}.{{ zone }}"
[db]
db1 ansible_host=10.0.0.7 ansible_port=2222 ansible_user='pg'
[2001:db8::7]:2022
old ansible_ssh_host=10.0.0.8 ansible_ssh_user=root
web01
[prod:children]
web
db
[prod:vars]
ansible_user = admin
ansible_port=2201 # not 22
zone="example.net"
[db:vars]
ansible_port=2202
[all:vars]
ansible_user=nobody
`;

const YAML = `---
all:
  vars: { ansible_user: nobody }
  hosts:
    lone.example:2200:
  children:
    prod:
      vars: { ansible_user: admin, ansible_port: 2201, zone: example.net }
      children:
        web:
          hosts:
            web[01:05:2]: { ansible_user: deploy }
            www-[a:b]: { ansible_host: "{{ inventory_hostname }}.{{ zone }}" }
        db:
db:
  vars:
    ansible_port: 2202
    secret: !vault |
      $ANSIBLE_VAULT;1.1;AES256
      6162
  hosts:
    db1: &pg { ansible_host: 10.0.0.7, ansible_port: 2222, ansible_user: pg }
    "[2001:db8::7]:2022": ~
    old: { ansible_ssh_host: 10.0.0.8, ansible_ssh_user: root }
    web01:
`;

// As ansible-core 2.14 reads either file.
const EXPECTED = [
  'nobody@lone.example:2200 ungrouped',
  'deploy@web01:2202 prod db web',
  'deploy@web03:2201 prod web',
  'deploy@web05:2201 prod web',
  'admin@www-a:2201 at www-a.example.net prod web',
  'admin@www-b:2201 at www-b.example.net prod web',
  'pg@db1:2222 at 10.0.0.7 prod db',
  'admin@[2001:db8::7]:2022 prod db',
  'root@old:2202 at 10.0.0.8 prod db',
];

async function read(files, db = 'hosts') {
  const box = new Sandbox();
  for (const [name, text] of Object.entries(files)) box.write(name, text, 0o755);
  const { hosts } = await loadInventory({ db: box.path(db) });
  return hosts.map(({ address, hostname, tags, obstacle }) =>
    [address, hostname && `at ${hostname}`, obstacle && `(${obstacle})`, ...tags].filter(Boolean).join(' '),
  );
}

test.each([
  ['INI', INI],
  ['YAML', YAML],
  ['INI from Windows', `\ufeff${INI.replaceAll('\n', '\r\n')}`],
])('%s gives the hosts, groups and variables that Ansible finds', async (_, hosts) => {
  expect(await read({ hosts })).toEqual(EXPECTED);
});

test('group_vars and host_vars hold in their order, in a folder of inventories too', async () => {
  const files = {
    'prod/hosts.ini': '[web]\na ansible_user=own\nb\nc\n[web:vars]\nansible_user=inline\n',
    'prod/more.yml': 'db:\n  hosts: d\n',
    'prod/README.md': 'Not read.',
    'prod/group_vars/all/main.yml': 'ansible_user: everyone\nansible_ssh_common_args: -o ProxyJump=me@gate\n',
    'prod/group_vars/all/vault.yml': '$ANSIBLE_VAULT;1.1;AES256\n6162\n',
    'prod/group_vars/db.yaml': 'ansible_port: 2222\n',
    'prod/host_vars/c': 'ansible_host: 10.0.0.3\n',
  };
  const web = ['own@a|me@gate web', 'everyone@b|me@gate web', 'everyone@c|me@gate at 10.0.0.3 web'];
  expect(await read(files, 'prod/hosts.ini')).toEqual(web);
  expect(await read(files, 'prod')).toEqual([...web, 'everyone@d:2222|me@gate db']);
});

test('a host whose way cannot be told is listed with the reason', async () => {
  const hosts = `a ansible_host="{{ lookup('env', 'A') }}"\nb ansible_host=-oProxyCommand=x\nc ansible_port=0\nd`;
  expect(await read({ hosts })).toEqual([
    "a (its ansible_host is a template: {{ lookup('env', 'A') }}) ungrouped",
    'b (its ansible_host is no host: -oProxyCommand=x) ungrouped',
    'c (its ansible_port is no port: 0) ungrouped',
    'd ungrouped',
  ]);
});

test.each([
  ['[::1]\n[::1]:2222 six', ['::1', '[::1]:2222 six']],
  ['fe80:: zone=a # ansible_host=x', ['fe80:: zone=a']],
  ['[1-2]', ['1', '2']],
])('the host file %j is still read as one', async (hosts, expected) => {
  expect(await read({ hosts })).toEqual(expected);
});

test.each([
  ['[web]\na b', 'hosts:2: Expected a variable as KEY=VALUE.'],
  ['[web]\na x="y', 'hosts:2: A quote is not closed.'],
  ['[web:var]', 'hosts:1: Expected [web], [web:vars] or [web:children]'],
  ['[a:children]\nb\n[b:children]\na', 'hosts:4: The group a would be within itself.'],
  ['[web]\nw[3:1]', 'hosts:2: The range [3:1] holds nothing.'],
  ['[web]\nw[1:9999][1:9999]', 'over the limit'],
  ['[web]\n-V', 'hosts:2: Expected a host'],
  ['web:\n  host:\n    a:', 'Did you mean "hosts"?'],
  ['web:\n  hosts: [a, b]', 'Expected a map of NAME: VALUE for the hosts of web.'],
  ['web:\n\thosts:', 'hosts:2: this line is indented with a tab.'],
  ['plugin: amazon.aws.aws_ec2', 'is a dynamic inventory'],
])('%j is refused', async (hosts, message) => {
  await expect(read({ hosts })).rejects.toThrow(message);
});
