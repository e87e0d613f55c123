import { cpSync, existsSync, readdirSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { Sandbox } from '@myshell/test/sandbox';
import { CONFIG } from '@myshell/test/shells';

export const DATA = '.local/share/myshell';

/** A sandbox whose npm knows one registry, or none. */
export class Host extends Sandbox {
  constructor(registry, options = {}) {
    super({ ...options, env: registry?.env ?? { npm_config_offline: 'true' } });
    this.env.PATH += `:${dirname(process.execPath)}`;
    this.registry = registry;
  }

  /** Runs myshell, which must succeed, and gives its stdout. */
  async ok(...args) {
    const { exitCode, stdout, stderr } = await this.myshell(...args);
    if (exitCode !== 0) throw new Error(`myshell ${args.join(' ')} ended with ${exitCode}: ${stderr}`);
    return stdout;
  }

  install(...args) {
    return this.ok('plugins', 'install', ...args);
  }

  async listed(name) {
    return (await this.json('plugins')).find((plugin) => plugin.name === name);
  }

  configText(file = 'config.yaml') {
    return this.read(`${CONFIG}/${file}`);
  }

  locked(file = 'myshell.lock') {
    return JSON.parse(this.configText(file)).plugins;
  }

  /** Another host, which has been given the files that travel. */
  second() {
    const other = new Host(this.registry);
    this.pushTo(other);
    return other;
  }

  pushTo(other) {
    cpSync(this.path(CONFIG), other.path(CONFIG), {
      recursive: true,
      filter: (file) => !/_local\b/.test(file),
    });
  }

  /** All that an install may touch, to compare before and after. */
  snapshot() {
    const list = (dir) =>
      existsSync(this.path(dir)) ? readdirSync(this.path(dir), { recursive: true }) : [];
    return {
      config: list(CONFIG).map((file) => [file, this.configText(file)]),
      files: ['plugins', 'plugin-store', `hosts/${hostname()}/staging`].flatMap((dir) =>
        list(`${DATA}/${dir}`),
      ),
    };
  }
}
