import { gzipSync } from 'node:zlib';
import { Header } from 'tar/header';

const END = Buffer.alloc(1024);

function entry(path, linkpath) {
  const block = Buffer.alloc(512);
  const kind = linkpath ? { type: 'SymbolicLink', linkpath, size: 0 } : { type: 'File', size: 512 };
  new Header({ path, mode: 0o644, mtime: new Date(0), ...kind }).encode(block);
  return linkpath ? block : Buffer.concat([block, Buffer.alloc(512, 'x')]);
}

/** Each starts with a good file, `.good`, and aims at the folder above the given home. */
const archive = (...entries) => gzipSync(Buffer.concat([entry('.good'), ...entries]));

export const BAD_ARCHIVES = {
  'is cut short': () => archive(END).subarray(0, -12),
  'ends after an entry': () => archive(),
  'is empty': () => Buffer.alloc(0),
  'is a web page': () => Buffer.from('<html>Please log in</html>\n'.repeat(80)),
  'climbs out of HOME': () => archive(entry('d/../../escaped'), END),
  'has an absolute path': (box) => archive(entry(`${box.root}/escaped`), END),
  'goes through its own link': (box) => archive(entry('out', box.root), entry('./out/escaped'), END),
  'goes through a later link': () => archive(entry('out/escaped'), entry('out', '..'), END),
};
