import { eventually } from '@myshell/test/eventually';
import { figure, interleave, ratio, timed } from '@myshell/test/measure';
import { BIN, Sandbox } from '@myshell/test/sandbox';
import { Sshd, sshTest } from '@myshell/test/sshd';
import { admitted, clients } from './fleet.js';

// What a kept connection saves depends on what a login costs. The targets are for sshd as it comes.
sshTest.each([
  ["sshd's default key exchange", '+curve25519-sha256', 1.1, 0.25],
  ['the cheapest key exchange', 'curve25519-sha256', undefined, undefined],
])('100 hosts, beside parallel-ssh, with %s', async (label, exchange, firstTarget, nextTarget) => {
  const sshd = await Sshd.start({ users: { ann: { shell: 'sh' } }, config: `KexAlgorithms ${exchange}` });
  const hosts = Array.from({ length: 100 }, (_, index) => `ann@127.0.1.${index + 1}\n`).join('');
  const box = await admitted(sshd, hosts);
  // Inside the namespaces, both find the real ssh with no wrapper before it.
  const [nsenter, ...enter] = box.enter;
  const inside = (success, ...command) =>
    timed(async () => {
      const { stdout } = await box.run(nsenter, [...enter, ...command], { env: { PATH: '/usr/bin:/bin' } });
      expect(stdout.match(success)).toHaveLength(100);
    });
  const dt = () => inside(/^okay/gm, process.execPath, BIN, 'dt', '-C', '32', 'all', 'ssh', 'true');
  const medians = await interleave(
    {
      pssh: () => inside(/SUCCESS/g, 'parallel-ssh', '-p', '32', '-i', '-h', '.dtdb', 'true'),
      first: dt,
      async next() {
        const time = await dt();
        for (const { pid } of clients(sshd, box)) process.kill(pid);
        await eventually(() =>
          expect(sshd.processes().filter(({ command }) => command.includes('ann'))).toEqual([]),
        );
        return time;
      },
    },
    3,
  );
  ratio(`dt / parallel-ssh, first run, ${label}`, medians.first, medians.pssh, firstTarget);
  ratio(`dt / parallel-ssh, next run, ${label}`, medians.next, medians.pssh, nextTarget);
});

test('selecting from 100,000 hosts', async () => {
  const box = new Sandbox();
  const line = (_, index) =>
    `admin@host${index}.example:22 rack${index % 500} ${index % 2 ? 'web' : 'db'} prod\n`;
  box.write('.dtdb', Array.from({ length: 100_000 }, line).join(''));
  const list = (pattern, count) => () =>
    timed(async () =>
      expect((await box.myshell('dt', pattern, 'list')).stdout.split('\n')).toHaveLength(count),
    );
  const { some, all } = await interleave(
    { some: list('tag:web,+prod,-rack1+host0.example', 49_801), all: list('all', 100_000) },
    5,
  );
  figure('dt selects from 100,000 hosts by tags and name', some / 1000, { unit: ' s', target: 1 });
  figure('dt lists all of 100,000 hosts', all / 1000, { unit: ' s', target: 1 });
});
