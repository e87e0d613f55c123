import { GITIGNORE, withLocals } from '../gitignore.js';
import { linkTarget } from '../version.js';
import type { Shipment } from './remote.js';

export interface Branch {
  ref: string;
  /** Undefined before the first commit. */
  tip: string | undefined;
}

/** The input of `git fast-import`. Of the old tree, as `ls-tree` lists it, only the submodules stay. */
export function* commit(
  { ref, tip }: Branch,
  committer: string | undefined,
  oldTree: string,
  { parcels, host, message }: Shipment,
): Generator<string | Buffer> {
  const standIn = `myshell <myshell@${host}> ${Math.floor(Date.now() / 1000)} +0000`;
  yield `commit ${ref}\ncommitter ${committer ?? standIn}\n`;
  yield data(Buffer.from(`${message ? `${message}\n\n` : ''}Push from ${host}\n`));
  yield `${tip ? `from ${tip}\n` : ''}deleteall\n`;
  for (const [, id = '', path = ''] of oldTree.matchAll(/^160000 commit (\w+)\t(.+)$/gm))
    yield `M 160000 ${id} ${path}\n`;
  if (!parcels.has(GITIGNORE)) yield file('100644', GITIGNORE, withLocals());
  for (const [name, { version, mode, read }] of parcels) {
    const target = linkTarget(version);
    if (target !== undefined) yield file('120000', name, Buffer.from(target));
    else
      yield file(mode & 0o100 ? '100755' : '100644', name, name === GITIGNORE ? withLocals(read()) : read());
  }
  yield 'done\n';
}

function file(mode: string, name: string, content: Buffer): Buffer {
  return Buffer.concat([
    Buffer.from(`M ${mode} inline "${name.replace(/["\\]/g, '\\$&')}"\n`),
    data(content),
  ]);
}

function data(content: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`data ${content.length}\n`), content, Buffer.from('\n')]);
}
