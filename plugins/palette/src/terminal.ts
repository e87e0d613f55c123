import { fstatSync, openSync, readFileSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { unlessMissing } from '@myshell/lib/errors';
import { run } from '@myshell/lib/programs';

const PATIENCE = 1000;
// Every terminal answers this request for its attributes, and answers in order. So that ends the wait.
const LAST_QUESTION = '\x1b[c';
const LAST_ANSWER = /\x1b\[\?[\d;]*c/;

/** Where this job stands with its controlling terminal, if it has one. With no /proc, it is taken to be in front. */
export function standing(): 'foreground' | 'background' | 'detached' {
  const stat = unlessMissing(() => readFileSync('/proc/self/stat', 'latin1'));
  if (stat === undefined) return 'foreground';
  const [, , group, , , foregroundGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  if (foregroundGroup === '-1') return 'detached';
  return group === foregroundGroup ? 'foreground' : 'background';
}

/** Gives the terminal's answers. It asks nothing where reading them would take input that is another's. */
export async function ask(questions: string): Promise<string> {
  if (fstatSync(0).rdev !== fstatSync(1).rdev || standing() !== 'foreground') return '';
  const input = new ReadStream(openSync('/dev/tty', 'r')).setRawMode(true);
  try {
    if (await hasTypeahead()) return '';
    process.stdout.write(questions + LAST_QUESTION);
    return await answersFrom(input);
  } finally {
    input.setRawMode(false).destroy();
  }
}

/** Node cannot look at waiting input without taking it, and bash can. */
async function hasTypeahead(): Promise<boolean> {
  const env = { BASH_ENV: undefined };
  return !(await run('bash', ['--norc', '-c', 'read -t 0 </dev/tty'], { env })).failed;
}

function answersFrom(input: ReadStream): Promise<string> {
  return new Promise((resolve) => {
    let answers = '';
    const finish = (): void => {
      clearTimeout(timer);
      resolve(answers);
    };
    const timer = setTimeout(finish, PATIENCE);
    input.on('error', finish).on('data', (chunk: Buffer) => {
      answers += chunk.toString('latin1');
      if (LAST_ANSWER.test(answers)) finish();
    });
  });
}
