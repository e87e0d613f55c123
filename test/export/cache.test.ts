import * as fs from 'node:fs';
import { join } from 'node:path';
import { SHELLS } from '@myshell/test/sandbox';
import { CONFIG, home } from '@myshell/test/shells';

describe.each(SHELLS)('the export that %s keeps', (shell) => {
  /** Gives what the shell would carry, and whether it ran Node for that. */
  async function carried(box) {
    const node = box.program('counted', `echo ran >&2; exec "${process.execPath}" "$@"`);
    const { stdout, stderr } = await box.script(
      shell,
      `_myshell_do fresh; _myshell_node=${node}; (_myshell_do print_export f)`,
    );
    return { marks: stdout.match(/mark-\w+/g)?.join(' '), stderr };
  }

  test('is made once, and again after any change', async () => {
    const box = await home({ files: { common: ': mark-1', 'functions/a': 'a() { : mark-a; }' } });
    expect(await carried(box)).toEqual({ marks: 'mark-1 mark-a', stderr: 'ran' });
    expect(await carried(box)).toEqual({ marks: 'mark-1 mark-a', stderr: '' });
    fs.utimesSync(box.config(': mark-2', 'common'), 1000, 1000);
    expect(await carried(box)).toEqual({ marks: 'mark-2 mark-a', stderr: 'ran' });
    fs.rmSync(box.path(join(CONFIG, 'functions/a')));
    expect(await carried(box)).toEqual({ marks: 'mark-2', stderr: 'ran' });
    box.config('aliases: [');
    expect(await carried(box)).toEqual({ marks: 'mark-2', stderr: expect.stringContaining('config.yaml:1') });
  });
});
