import { figure, interleave, timed } from '@myshell/test/measure';
import { BIN } from '@myshell/test/sandbox';
import { Sshd, sshTest } from '@myshell/test/sshd';
import { withSite } from './site.js';

sshTest('nothing to do over 5,470 files', async () => {
  const sshd = await Sshd.start({ users: { ann: { shell: 'sh' } } });
  const box = await withSite(sshd, sshd.users.ann, { remote: 'www', port: undefined });
  box.here.put(
    Object.fromEntries(Array.from({ length: 5470 }, (_, n) => [`d${n % 97}/page${n}.html`, `${n}`])),
  );
  expect((await box.sync('up')).stdout).toContain('5567 added');
  // Inside the namespaces, both find the real ssh with no wrapper before it.
  const [nsenter, ...enter] = box.enter;
  const inside =
    (stdout, ...command) =>
    () =>
      timed(async () => {
        const result = await box.run(nsenter, [...enter, ...command], { env: { PATH: '/usr/bin:/bin' } });
        expect(result).toMatchObject({ exitCode: 0, stdout });
      });
  const { ours, plain } = await interleave({
    ours: inside('blog up: nothing to do', process.execPath, BIN, 'sitesync', 'up'),
    plain: inside('', 'rsync', '-rlptOi', 'site/', 'ann@server:www/'),
  });
  const detail = `${Math.round(ours)} ms - ${Math.round(plain)} ms`;
  figure('sitesync beyond plain rsync, 5,470 unchanged files', (ours - plain) / 1000, {
    unit: ' s',
    target: 0.2,
    detail,
  });
});
