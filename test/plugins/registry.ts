import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { createRequire } from 'node:module';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { onCleanup } from '@myshell/test/cleanup';
import { Sandbox } from '@myshell/test/sandbox';
import { pack, writePackage } from './packages.js';

const require = createRequire(import.meta.url);
const SERVE = `require(process.argv[1]).runServer(process.argv[2]).then((server) =>
  server.listen(0, '127.0.0.1', () => console.log(server.address().port)))`;
const CONFIG = {
  storage: './storage',
  max_body_size: '100mb',
  web: { enable: false },
  packages: { '**': { access: '$all', publish: '$all' } },
  log: { type: 'stderr', level: 'fatal' },
};

/** verdaccio on loopback with no uplink, behind a gate that a test can watch or shut. */
export class Registry {
  /** `offline` drops every connection; `stalled` never answers for a tarball. */
  state = 'online';
  requests = [];
  #box = new Sandbox();
  #mirrored = new Set();

  static async start() {
    const registry = new Registry();
    await registry.#listen();
    beforeEach(() => Object.assign(registry, { state: 'online', requests: [] }));
    return registry;
  }

  async #listen() {
    const config = this.#box.write('verdaccio.yaml', JSON.stringify(CONFIG));
    const options = { timeout: 0 };
    const server = this.#box.run('node', ['-e', SERVE, require.resolve('verdaccio'), config], options);
    const ended = server.then(({ stderr }) => [stderr]);
    const [said] = await Promise.race([once(server.stdout, 'data'), ended]);
    const port = Number(said);
    if (!port) throw new Error(`verdaccio did not start: ${said}`);

    const gate = createServer((incoming, outgoing) => {
      const { url: path, method, headers } = incoming;
      this.requests.push(path);
      if (this.state === 'offline') return incoming.socket.destroy();
      if (this.state === 'stalled' && path.endsWith('.tgz')) return;
      const relay = request({ host: '127.0.0.1', port, path, method, headers }, (reply) =>
        reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
      );
      incoming.pipe(relay.on('error', () => outgoing.destroy()));
    });
    await once(gate.listen(0, '127.0.0.1'), 'listening');
    onCleanup(() => gate.close().closeAllConnections());
    this.url = `http://127.0.0.1:${gate.address().port}/`;
  }

  /** What points a sandbox's npm here. */
  get env() {
    return { npm_config_registry: this.url, npm_config_update_notifier: 'false', npm_config_audit: 'false' };
  }

  get downloads() {
    return this.requests.filter((path) => path.endsWith('.tgz'));
  }

  async publish(...packages) {
    for (const files of packages) await this.publishFolder(writePackage(this.#box, files));
  }

  async publishFolder(folder) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const { name, version } = manifest;
    const data = await pack(folder);
    const file = `${name.replace(/.*\//, '')}-${version}.tgz`;
    const dist = {
      tarball: `${this.url}${name}/-/${file}`,
      shasum: createHash('sha1').update(data).digest('hex'),
      integrity: `sha512-${createHash('sha512').update(data).digest('base64')}`,
    };
    const body = JSON.stringify({
      name,
      'dist-tags': { latest: version },
      versions: { [version]: { ...manifest, dist } },
      _attachments: { [file]: { data: data.toString('base64'), length: data.length } },
    });
    const headers = { 'content-type': 'application/json' };
    const reply = await fetch(this.url + name.replace('/', '%2f'), { method: 'PUT', headers, body });
    if (!reply.ok) throw new Error(`Publishing ${name}@${version} failed: ${await reply.text()}`);
  }

  /** Publishes a package that this project has installed, with all that it needs. */
  async mirror(name, from = require) {
    const folders = [...from.resolve.paths(name), ...(process.env.NODE_PATH?.split(':') ?? [])];
    const found = folders.map((dir) => join(dir, name, 'package.json')).find((file) => existsSync(file));
    // An optional one, for another platform.
    if (!found && from !== require) return;
    if (!found) throw new Error(`${name} is not installed.`);
    const file = realpathSync(found);
    const { version, dependencies, optionalDependencies } = JSON.parse(readFileSync(file, 'utf8'));
    if (this.#mirrored.has(`${name}@${version}`)) return;
    this.#mirrored.add(`${name}@${version}`);
    await this.publishFolder(dirname(file));
    for (const next of Object.keys({ ...dependencies, ...optionalDependencies })) {
      await this.mirror(next, createRequire(file));
    }
  }
}
