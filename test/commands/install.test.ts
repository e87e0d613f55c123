// Installs as a user would, from a copy of the checkout that is then deleted.
import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox, SHELLS } from '@myshell/test/sandbox';
import { interactive } from '@myshell/test/shells';

test('`npm run setup` gives a working shell that needs no checkout', async () => {
  const box = new Sandbox();
  rmSync(join(box.bin, 'myshell'));
  const checkout = join(box.root, 'checkout');
  cpSync(ROOT, checkout, {
    recursive: true,
    filter: (path) => !/\/(node_modules|\.git|\.versions|dist)$/.test(path),
  });
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'));
  const env = {
    PATH: `${box.env.PATH}:${process.env.PATH}`,
    npm_config_prefix: box.path('npm'),
    npm_config_offline: 'true',
  };
  expect(await box.run('npm', ['run', 'setup'], { cwd: checkout, env, timeout: 200_000 })).toMatchObject({
    exitCode: 0,
  });
  rmSync(checkout, { recursive: true });

  for (const shell of SHELLS) {
    const { stdout, stderr } = await interactive(box, shell, 'osdetect; tobase 2 5');
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^Platform: .*\n101$/), '']);
  }
  const installed = 'npm/lib/node_modules/myshell';
  expect(readdirSync(box.path(installed))).not.toContain('node_modules');
  expect(box.read(`${installed}/dist/THIRD_PARTY_NOTICES.md`)).toMatch(/## @oclif\/core .*\n\nMIT License/);
  expect(Object.keys(JSON.parse(box.read(`${installed}/dist/config.schema.json`)).properties)).toContain(
    'aliases',
  );
}, 240_000);
