// Small plugins, each as a map of its files, and the forms that they are installed from.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { git } from '@myshell/test/shells';

let folders = 0;

/** A command that takes the core's oclif, as the SDK does. */
export const command = (
  body,
) => `export default class extends globalThis[Symbol.for('myshell.oclif')].Command {
  async run() { ${body} }
}`;

/** A plugin whose one function prints its name and version. It has no oclif manifest. */
export function tool(name, version = '1.0.0', { files = {}, body, ...manifest } = {}) {
  return {
    'package.json': JSON.stringify({
      name: `myshell-plugin-${name}`,
      version,
      type: 'module',
      oclif: { commands: './commands' },
      myshell: { functions: { [name]: name } },
      ...manifest,
    }),
    [`commands/${name}.js`]: command(body ?? `this.log('${name} ${version}');`),
    ...files,
  };
}

/** The same, in shell code alone. */
export function shellPlugin(name, version = '1.0.0', { files = {}, ...manifest } = {}) {
  const myshell = { shell: ['main.sh'] };
  return {
    'package.json': JSON.stringify({ name: `myshell-plugin-${name}`, version, myshell, ...manifest }),
    'main.sh': `${name}() {\n  echo ${name} ${version}\n}\n`,
    ...files,
  };
}

/** A package that is no plugin. It exports its version. */
export function library(name, version, manifest = {}) {
  return {
    'package.json': JSON.stringify({ name, version, type: 'module', main: 'index.js', ...manifest }),
    'index.js': `export default '${version}';`,
  };
}

export function writePackage(box, files, folder = join(box.root, `package-${folders++}`)) {
  for (const [file, content] of Object.entries(files)) box.write(join(folder, file), content);
  return box.path(folder);
}

export function pack(folder) {
  const files = readdirSync(folder).filter((file) => file !== 'node_modules');
  return create({ cwd: folder, prefix: 'package', gzip: { level: 1 } }, files).concat();
}

export async function tarball(box, files, file = join(box.root, `package-${folders++}.tgz`)) {
  writeFileSync(box.path(file), await pack(writePackage(box, files)));
  return box.path(file);
}

/** A repository on the branch main. `commit` writes files to it, and gives the new commit. */
export async function repository(box, files) {
  const folder = writePackage(box, files);
  const run = async (...args) => {
    const { failed, stdout, stderr } = await git(box, folder, ...args);
    if (failed) throw new Error(`git ${args.join(' ')}: ${stderr}`);
    return stdout;
  };
  const commit = async (changed, ...flags) => {
    writePackage(box, changed, folder);
    await run('add', '.');
    await run('commit', '-qm', 'change', ...flags);
    return run('rev-parse', 'HEAD');
  };
  await run('init');
  return { folder, url: `git+file://${folder}`, git: run, commit, first: await commit({}) };
}
