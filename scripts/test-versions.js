// Runs tests with other versions of what myshell stands on: node scripts/test-versions.js [--short] [NAME...]
// The programs come from conda-forge, through micromamba, and are kept in .versions/.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { VERSIONS } from './tests/versions.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const words = process.argv.slice(2);
const isShort = words.includes('--short');
const named = words.filter((word) => word !== '--short');
const unknown = named.find((name) => !Object.hasOwn(VERSIONS, name));
if (unknown) fail(`There is no "${unknown}". Choose from: ${Object.keys(VERSIONS).join(', ')}.`);

function fail(message) {
  console.error(message);
  process.exit(2);
}

function run(file, args) {
  const { status, error } = spawnSync(file, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  if (error) fail(`${file} is not installed, and is needed to get other versions.`);
  if (status !== 0) fail(`${file} ${args.join(' ')} failed.`);
}

/** Gives a folder that holds just these programs. */
function provide(name, { conda = [], npm, programs }) {
  const root = resolve('.versions', name);
  const folder = join(root, 'programs');
  if (existsSync(join(root, 'complete'))) return folder;
  rmSync(root, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const prefix = join(root, 'installed');
  if (conda.length > 0)
    run('micromamba', [
      'create',
      '--yes',
      '--quiet',
      '--prefix',
      prefix,
      '--channel',
      'conda-forge',
      ...conda,
    ]);
  if (npm) run('npm', ['install', '--global', '--force', '--loglevel=error', '--prefix', prefix, npm]);
  for (const [program, file] of programs(join(prefix, 'bin'))) symlinkSync(file, join(folder, program));
  mkdirSync(join(root, 'complete'));
  return folder;
}

const failed = [];
for (const [name, version] of Object.entries(VERSIONS)) {
  const tests = isShort ? version.short : version.tests;
  if (!tests || (named.length > 0 && !named.includes(name))) continue;
  const folder = provide(name, version);
  const env = { ...process.env, MYSHELL_PROGRAMS: folder, PATH: `${folder}:${process.env.PATH}` };
  const node = existsSync(join(folder, 'node')) ? join(folder, 'node') : process.execPath;
  const found = execFileSync('sh', ['-c', version.tell], { env, encoding: 'utf8' }).trim().split('\n');
  console.error(`\n${name}: ${found.join(', ')}`);
  const jest = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js', ...tests];
  if (spawnSync(node, jest, { env, stdio: 'inherit' }).status !== 0) failed.push(name);
}
if (failed.length > 0) console.error(`\nFailed with: ${failed.join(', ')}.`);
process.exitCode = failed.length > 0 ? 1 : 0;
