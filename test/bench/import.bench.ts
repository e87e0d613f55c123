// The reference set-ups after `import`, with our prompt, against themselves before. See test/support/reference.ts.
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { interleave, ratio } from '@myshell/test/measure';
import { testIf } from '@myshell/test/needs';
import { hasThirdParty, withReference } from '@myshell/test/reference';
import { Sandbox, SHELLS } from '@myshell/test/sandbox';
import { bigRepository, promptWork, startTime } from '@myshell/test/shell-timing';
import { interactive } from '@myshell/test/shells';

const SLOW = { timeout: 600_000 };

const isRecording = (box) =>
  readdirSync(box.path('.local/share/myshell'), { recursive: true }).some((file) =>
    file.endsWith('.request'),
  );

testIf(hasThirdParty('ohmyzsh', 'bash-it', 'nvm'), 'MYSHELL_THIRD_PARTY').each(SHELLS)(
  'the reference %s after import',
  async (shell) => {
    const repository = await bigRepository();
    const [before, after] = [withReference(new Sandbox(), shell), withReference(new Sandbox(), shell)];
    await after.myshell('setup', '--shell', shell, '--no-check');
    expect(await after.json('import', '--shell', shell, '--apply', SLOW)).toMatchObject({ applied: true });
    await after.myshell('config', 'set', 'prompt', 'true');
    await after.myshell('build', SLOW);
    const { stdout } = await interactive(after, shell, 'alias gcb; command -v node; type extract z');
    expect(stdout).toMatch(/git checkout -b'\n.*\.nvm\/.*node\n[^]*function[^]*function/);

    // What loads in its place is recorded in the background, after the first terminals.
    for (let count = 0; count < 3; count++) {
      await startTime(after, shell, repository);
      while (isRecording(after)) await sleep(500);
    }
    const both = (time) => ({ before: () => time(before), after: () => time(after) });
    const first = await interleave(
      both((box) => startTime(box, shell, repository)),
      11,
    );
    ratio(`reference ${shell} after import: first command`, first.after, first.before, 0.07);
    const prompt = await interleave(
      both((box) => promptWork(box, shell, repository)),
      1,
    );
    ratio(`reference ${shell} after import: a prompt`, prompt.after, prompt.before, 0.15);
  },
);
