// Which test files cannot run here, for want of a program that a test/packages.txt names.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';

const FOLDERS = [...(process.env.PATH ?? '').split(':'), '/usr/sbin', '/sbin'];

const isHere = (program) =>
  isAbsolute(program) ? existsSync(program) : FOLDERS.some((folder) => existsSync(join(folder, program)));

/** A file's text, with that of the test code that it imports. The sandbox names programs that it can do without. */
function textOf(file, root, seen = new Set([join(root, 'test/support/sandbox.ts')])) {
  if (seen.has(file) || !file.includes('/test/') || !existsSync(file)) return '';
  seen.add(file);
  const text = readFileSync(file, 'utf8');
  const imports = [...text.matchAll(/from '(?:@myshell\/test\/(.*)|(\..*)\.js)'/g)].map(([, shared, near]) =>
    shared ? join(root, 'test/support', `${shared}.ts`) : resolve(dirname(file), `${near}.ts`),
  );
  return [text, ...imports.map((other) => textOf(other, root, seen))].join('\n');
}

/** Each such file, with the packages that it lacks. A program that no test names is one that the tool itself runs. */
export function filesThatCannotRun(root) {
  const lacking = new Map();
  const plugins = readdirSync(join(root, 'plugins')).map((name) => join(root, 'plugins', name, 'test'));
  for (const folder of [join(root, 'test'), ...plugins].filter((one) =>
    existsSync(join(one, 'packages.txt')),
  )) {
    const lines = readFileSync(join(folder, 'packages.txt'), 'utf8').split('\n').filter(Boolean);
    const missing = lines.map((line) => line.split(' ')).filter(([program]) => !isHere(program));
    const names = missing.length > 0 ? readdirSync(folder, { recursive: true }) : [];
    const files = names.filter((name) => name.endsWith('.test.ts')).map((name) => join(folder, name));
    for (const [program, needed] of missing) {
      const word = new RegExp(`(?<![\\w-])${program.replace(/\W/g, '\\$&')}(?![\\w-])`);
      const naming = files.filter((file) => word.test(textOf(file, root)));
      const isForAll = naming.length === 0 && folder !== join(root, 'test');
      for (const file of isForAll ? files : naming) lacking.set(file, [...(lacking.get(file) ?? []), needed]);
    }
  }
  return lacking;
}
