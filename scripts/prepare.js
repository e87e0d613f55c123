// npm runs this before it packs myshell, which is also how it installs from a git URL.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readlinkSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const {
  npm_config_global: global,
  npm_config_global_prefix: prefix = '',
  npm_command: command,
} = process.env;

// For a git URL npm first runs `npm install` in a temporary clone, and passes --global on to it. That
// installs no build tools, and leaves a link to the clone where the package should go.
function undoInnerInstall() {
  const target = join(prefix, 'lib/node_modules/myshell');
  if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const clone = resolve(dirname(target), readlinkSync(target));
  if (clone !== process.cwd() || !clone.includes('git-clone')) return;
  rmSync(target);
  mkdirSync(target);
}

// Their output would be mixed into that of `npm pack`, which scripts read.
const run = (file, ...args) => execFileSync(file, args, { stdio: ['ignore', 2, 2] });

const isInnerInstall = Boolean(process.env._PACOTE_NO_PREPARE_) && command === 'install';
if (!isInnerInstall) {
  if (global === 'true') undoInnerInstall();
  if (!existsSync('node_modules/esbuild')) {
    run(
      'npm',
      'ci',
      '--global=false',
      '--dry-run=false',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
    );
  }
  run(process.execPath, 'scripts/build.js');
}
