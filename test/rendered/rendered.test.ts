// What the compiler writes for the configs in configs/ is checked in beside them, so that a diff shows what
// a change does to the shell. To renew it: npm run jest -- test/rendered --updateSnapshot
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { ROOT, SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { newerSyntaxIn } from './newer-syntax.js';

const HERE = join(ROOT, 'test/rendered');
const DATA = '.local/share/myshell';
const FILES = {
  'functions/greet.sh': 'greet() { echo hello; }\n',
  common: 'alias from_common=true\n',
  'common_local.laptop': 'LOCAL=laptop\n',
  'tool.sh': 'export TOOL=1 PATH=/opt/tool/bin:$PATH\nalias t=tool\ntool() { :; }\n',
};
// What the files under shell/ allow in a comment, which the build strips, or in .shellcheckrc.
const MEANT =
  'SC2016,SC2034,SC2041,SC2043,SC2053,SC2066,SC2088,SC2120,SC2128,SC2178,SC2179,SC2139,SC2154,SC2317,SC1001,SC1090,SC1091';

/** Without what differs between machines and between builds. */
function neutral(box, text) {
  return text
    .replaceAll(box.home, '/home/user')
    .replace(/(?<=_myshell_node=)\/\S+/g, '/usr/bin/node')
    .replaceAll(ROOT, '/opt/myshell/')
    .replaceAll(`_myshell_host=${hostname()}\n`, '_myshell_host=laptop\n')
    .replace(/(hosts\/|_myshell_machine_id == )([\da-f]{12}|local)/g, '$1MACHINE')
    .replace(/(?<=BASH_VERSION == )\d+\.\d+(?=\.\* \]\]; then)/, 'VERSION')
    .replace(/\b[\da-f]{8,16}\b/g, 'DIGEST');
}

async function render(name) {
  const config = fs.readFileSync(
    name === 'starter' ? `${ROOT}/templates/config.yaml` : `${HERE}/configs/${name}.yaml`,
  );
  const box = await home({ config, files: name === 'full' ? FILES : {}, env: { MYSHELL_HOST: 'laptop' } });
  const files = Object.fromEntries(SHELLS.map((shell) => [`${name}.${shell}`, box.read(box.init(shell))]));
  if (name !== 'full') return { box, files };

  await box.myshell('export', '-o', 'exported');
  for (const [index, shell] of SHELLS.entries()) {
    const runtime = fs
      .readdirSync(box.path(DATA, 'runtime'))
      .find((file) => file.endsWith(`runtime.${shell}`));
    files[`runtime.${shell}`] = box.read(join(DATA, 'runtime', runtime));
    const part = `MYSHELL_OFF=1; . ./exported; echo "\${_myshell_parts[${index + 1}]}"`;
    files[`export.${shell}`] = `${(await box.run('bash', ['-c', part])).stdout}\n`;
  }
  return { box, files };
}

test.each(['empty', 'starter', 'full'])('the %s config gives the code that is checked in', async (name) => {
  const { box, files } = await render(name);
  for (const [file, code] of Object.entries(files)) {
    const shell = file.split('.')[1];
    box.write(file, code);
    expect(await box.run(shell, ['-n', file])).toMatchObject({ stderr: '', exitCode: 0 });
    if (shell === 'bash') {
      expect(newerSyntaxIn(code)).toEqual([]);
      const lint = await box.run('shellcheck', [
        '-s',
        'bash',
        '-S',
        'warning',
        '-f',
        'gcc',
        '-e',
        MEANT,
        file,
      ]);
      expect(lint).toMatchObject({ stdout: '', exitCode: 0 });
    }

    const kept = join(HERE, 'expected', file);
    if (expect.getState().snapshotState._updateSnapshot === 'all') fs.writeFileSync(kept, neutral(box, code));
    expect(neutral(box, code)).toBe(fs.readFileSync(kept, 'utf8'));
  }
});

test("the plugins' shell code is for bash 3.2 too", () => {
  const files = fs.readdirSync(join(ROOT, 'plugins'), { recursive: true });
  for (const file of files.filter((name) => /^[^/]+\/shell\/.*\.(ba)?sh$/.test(name)))
    expect([file, newerSyntaxIn(fs.readFileSync(join(ROOT, 'plugins', file), 'utf8'))]).toEqual([file, []]);
});

test.each([
  'declare -A map',
  'echo "${name,,}"',
  'echo "${list[-1]}"',
  '[[ -v name ]]',
  'ls |& cat',
  'mapfile -t lines',
  'exec {fd}<file',
  'read -r -t 0.5 line',
])('the check finds %s', (line) => {
  expect(newerSyntaxIn(line)).toHaveLength(1);
});
