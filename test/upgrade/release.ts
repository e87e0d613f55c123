// The released myshell, which scripts/build-release.sh builds, installed where today's can then replace it.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '@myshell/test/sandbox';

export const RELEASE = join(ROOT, '.versions/release');
export const releaseTest = fs.existsSync(join(RELEASE, 'complete')) ? test : test.skip;

function install(source, target) {
  fs.rmSync(target, { recursive: true, force: true });
  const { files } = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'));
  const plugins = fs.readdirSync(join(source, 'plugins'));
  const paths = ['package.json', ...files].flatMap((pattern) =>
    plugins.map((name) => pattern.replace('/**', '').replace('*', name)),
  );
  for (const path of new Set(paths.filter((one) => fs.existsSync(join(source, one)))))
    fs.cpSync(join(source, path), join(target, path), { recursive: true });
}

/** A sandbox whose `myshell` is the release, until `upgrade`. */
export class ReleasedHome extends Sandbox {
  constructor(options) {
    super(options);
    this.package = join(this.root, 'lib/myshell');
    install(RELEASE, this.package);
    fs.rmSync(join(this.bin, 'myshell'));
    fs.symlinkSync(join(this.package, 'bin/myshell.js'), join(this.bin, 'myshell'));
  }

  upgrade() {
    install(ROOT, this.package);
  }

  myshell(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {};
    return this.run('myshell', args, options);
  }

  /** Runs a command that must succeed, and gives its stdout. */
  async ok(...args) {
    const { failed, stdout, stderr } = await this.myshell(...args);
    if (failed) throw new Error(`myshell ${args.join(' ')} failed: ${stderr}`);
    return stdout;
  }

  /** Installs, from a tarball, the plugin that `plugins create` writes, built on this myshell's SDK. */
  async installOwnPlugin(name) {
    await this.ok('plugins', 'create', name);
    const build = `mkdir -p node_modules/@myshell/sdk
      tar -xzf vendor/myshell-sdk.tgz -C node_modules/@myshell/sdk --strip-components 1
      for package in @oclif esbuild valibot; do ln -s "$0/node_modules/$package" node_modules/; done
      node build.js
      mkdir ../package; cp -R package.json dist oclif.manifest.json ../package; tar -czf ../plugin.tgz -C .. package`;
    const { failed, stderr } = await this.run('sh', ['-ec', build, RELEASE], { cwd: this.path(name) });
    if (failed) throw new Error(stderr);
    await this.ok('plugins', 'install', './plugin.tgz');
  }
}
