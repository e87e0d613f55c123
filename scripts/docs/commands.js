// Writes docs/commands.md from the manifests of a build. With --check, only fails if that would change it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';

const FILE = 'docs/commands.md';
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const text = (words = '') => words.replace(/\s*\n\s*/g, ' ').replace(/[<*_]/g, '\\$&');

// Node 20 cannot import TypeScript.
const { code } = await transform(readFileSync('src/cli/spelling.ts'), { loader: 'ts' });
const { flagOf, purposeOf, spelling, usageOf } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);

function flagLine(flag) {
  return `- \`${flag.char ? `-${flag.char}, ` : ''}${flagOf(flag)}\`: ${text(purposeOf(flag))}`;
}

function section(command, functions) {
  const usage = `${spelling(command.id, functions)} ${usageOf(command)[0]}`.trim();
  const lines = Object.values(command.flags)
    .filter(({ hidden }) => !hidden)
    .map(flagLine);
  return [`### \`${usage}\``, `${text(command.summary)}.`, lines.join('\n')].filter(Boolean).join('\n\n');
}

function chapter(title, root) {
  if (!existsSync(join(root, 'oclif.manifest.json'))) return [];
  const { functions = {} } = readJson(root, 'package.json').myshell ?? {};
  const commands = Object.values(readJson(root, 'oclif.manifest.json').commands).filter(
    ({ hidden }) => !hidden,
  );
  return [
    `## ${title}`,
    ...commands.sort((a, b) => (a.id < b.id ? -1 : 1)).map((one) => section(one, functions)),
  ];
}

const page = [
  '# Commands',
  "`npm run docs` writes this page. Each command's `--help` adds examples, and each plugin's README the rest.",
  ...chapter('myshell', '.'),
  ...readdirSync('plugins').flatMap((name) =>
    chapter(`[${name}](../plugins/${name}/README.md)`, join('plugins', name)),
  ),
].join('\n\n');

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, `${page}\n`);
} else if (readFileSync(FILE, 'utf8') !== `${page}\n`) {
  console.error(`${FILE} is out of date. Run "npm run docs".`);
  process.exitCode = 1;
}
