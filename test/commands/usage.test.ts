import { Args, Flags, Parser } from '@oclif/core';
import { asUsageError } from '../../src/cli/usage.js';
import { durationFlag } from '../../src/lib/duration.js';

const named = (definitions) =>
  Object.fromEntries(Object.entries(definitions).map(([name, one]) => [name, { ...one, name }]));

const syntax = {
  args: named({
    site: Args.string({ required: true, ignoreStdin: true }),
    way: Args.string({ required: true, ignoreStdin: true, options: ['up', 'down'] }),
    dir: Args.directory({ exists: true, ignoreStdin: true }),
  }),
  flags: named({
    shell: Flags.string({ options: ['bash', 'zsh', 'sh'] }),
    jobs: Flags.integer({ min: 1, max: 9, helpValue: 'N' }),
    timeout: durationFlag({ dependsOn: ['wait'] }),
    wait: Flags.boolean({ exclusive: ['shell'] }),
    quit: Flags.boolean({ parse: () => Promise.reject(Object.assign(new Error(), { code: 'EEXIT' })) }),
  }),
};

const errorOf = (line) =>
  Parser.parse(line.split(' ').filter(Boolean), syntax).catch((error) => asUsageError(error, syntax, 'tool'));

test.each([
  ['', 'Expected SITE and WAY (up or down).'],
  ['a upp', 'Expected up or down, but got "upp".'],
  ['a up . b c', 'Expected nothing after DIR, but got "b".'],
  ['a up /no/such', '/no/such does not exist.'],
  ['a up /dev/null', '/dev/null is not a folder.'],
  ['a up --job=2 --other', 'There is no flag --job. Did you mean "--jobs"?'],
  ['a up -z', 'There is no flag -z.'],
  ['a up --shell fish', '--shell: Expected bash, zsh or sh, but got "fish".'],
  ['a up --shell', 'Expected bash, zsh or sh after --shell.'],
  ['a up --jobs', 'Expected N after --jobs.'],
  ['a up --jobs 1 --jobs 2', 'Expected --jobs only once.'],
  ['a up --jobs 1.5', '--jobs: Expected a whole number, but got "1.5".'],
  ['a up --jobs 0', '--jobs: Expected at least 1, but got "0".'],
  ['a up --jobs 10', '--jobs: Expected at most 9, but got "10".'],
  ['a up --timeout 1', 'Expected --wait with --timeout.'],
  ['a up --timeout 600h', '--timeout: Expected a duration of at most 596h, but got "600h".'],
  ['a up --wait --shell zsh', 'Expected --shell or --wait, but got both.'],
])('"%s" is answered in our words', async (line, fault) => {
  const { code, message } = await errorOf(line);
  expect([code, message]).toEqual(['MYSHELL_USAGE', `${fault}\nSee "tool --help".`]);
});

test('a flag that ends the command is no wrong usage', async () => {
  expect((await errorOf('a up --quit')).code).toBe('EEXIT');
});
