import * as fs from 'node:fs';
import { join } from 'node:path';
import { Sandbox } from '@myshell/test/sandbox';

let sites = 0;

/** A sandbox whose config has the site `blog`: `site/` here, and a new folder of this user on the server. */
export async function withSite(sshd, user, settings = {}) {
  const box = new Sandbox();
  box.enter = await sshd.admit(box);
  const folder = `it's www${++sites}`;
  const blog = {
    host: 'server',
    user: user.name,
    port: 2222,
    local: '~/site',
    remote: `~/${folder}`,
    ...settings,
  };
  box.config(JSON.stringify({ plugins: { sitesync: { sites: { blog } } } }));
  box.sync = (...args) => box.myshell('sitesync', ...args);
  box.here = side(box, 'site');
  box.there = side(user, folder);
  return box;
}

function side(owner, folder) {
  const path = (...parts) => owner.path(folder, ...parts);
  return {
    path,
    put: (files) => Object.entries(files).forEach(([name, content]) => owner.write(path(name), content)),
    /** Every file with its content. */
    files: () =>
      Object.fromEntries(
        fs
          .readdirSync(path(), { recursive: true })
          .filter((name) => fs.statSync(path(name)).isFile())
          .map((name) => [name, fs.readFileSync(join(path(), name), 'utf8')]),
      ),
  };
}
