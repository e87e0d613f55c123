// Draws prompts with their real code, in the user's kind of shell, in this folder and with this environment.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { valueHere } from '../config/hosts.js';
import { type Shell, SHELLS } from '../config/paths.js';
import { emitInlineInit } from '../init/emit/init.js';
import { Target } from '../init/emit/target.js';
import { lines } from '../init/emit/words.js';
import type { Plan } from '../init/plan.js';
import { emitFiles } from '../init/prompt/code.js';
import { isPlainClassic, planPrompt } from '../init/prompt/plan.js';
import { sourceOf } from '../init/prompt/segment.js';
import { emitPrompt } from '../init/sections/prompt.js';
import { runGroup, withScratchFolder } from '../lib/process-group.js';
import { findProgram, requireProgram } from '../lib/programs.js';
import { quote } from '../lib/quote.js';
import { widthOf } from '../lib/table.js';
import { Failure } from '../sdk/errors.js';

const TIMEOUT = 30_000;

export interface Explained {
  name: string;
  about: string;
  /** Empty where it has nothing to say here. */
  value: string;
  /** What it adds to each prompt. */
  ms: number;
  /** How long its job took, where it has one. No prompt waits for that. */
  backgroundMs?: number;
}

export function previewShell(): Shell {
  const login = SHELLS.find((shell) => shell === basename(process.env.SHELL ?? ''));
  return [...(login ? [login] : []), ...SHELLS].find((shell) => findProgram(shell)) ?? 'bash';
}

/** The prompt of each theme, with the user's own keys on top of it. */
export async function previewThemes(
  plan: Plan,
  themes: string[],
  columns: number,
  hasColor: boolean,
): Promise<string[]> {
  const steps = themes.map((theme) => step(plan, theme, `_myshell_preview ${quote(theme)}`));
  const records = await run(plan, steps, `COLUMNS=${columns}${hasColor ? '' : ' NO_COLOR=1'}`);
  return records.map(([, left = '', right]) =>
    right
      ? left + ' '.repeat(Math.max(1, columns - 1 - widthOf(left) - widthOf(right))) + right
      : left.trimEnd(),
  );
}

/** The segments that this theme and the config list for this host. */
export async function explainSegments(plan: Plan, theme: string): Promise<Explained[]> {
  const { left = [], right = [], segments = [] } = planPrompt(plan, undefined, theme).layout ?? {};
  const names = new Set([left, right].flatMap((side) => valueHere(side) ?? []));
  names.delete('newline');
  const listed = [...names].flatMap((name) => segments.find((one) => one.name === name) ?? []);
  const code = lines(listed.map((segment) => `_myshell_explain ${sourceOf(segment)}`));
  const records = await run(plan, [step(plan, theme, code)], '');
  const ms = (seconds: string): number => Number(seconds.replace(',', '.')) * 1000;
  return listed.map(({ name, declared, source }, index) => {
    const [, value = '', job = '', seconds = '0', rounds = '1'] = records[index] ?? [];
    const { kind, from } = valueHere(source) ?? { kind: 'function', from: '' };
    const isDeclared = declared && declared.options[kind] === from;
    const about = isDeclared ? declared.about : `The ${kind === 'env' ? 'variable' : kind} ${from}`;
    return { name, about, value, ms: ms(seconds) / Number(rounds), ...(job && { backgroundMs: ms(job) }) };
  });
}

/** Code to run once a theme's prompt is loaded. */
function step(plan: Plan, theme: string, code: string): { plan: Plan; code: string } {
  return {
    plan: { ...plan, prompt: planPrompt(plan, undefined, theme) },
    code: lines(isPlainClassic(plan.config, [{ value: theme }]) && '_myshell_preview_as_plain', code),
  };
}

/** Loads the init for its functions, then each step's prompt, and runs its code. See shell/shared/prompt/preview.sh. */
function run(plan: Plan, steps: { plan: Plan; code: string }[], settings: string): Promise<string[][]> {
  const shell = previewShell();
  const target = new Target(plan.sources, shell, 'inline');
  const preview = emitFiles(['prompt/preview'], plan.sources, target);
  const body = lines(steps.flatMap((one) => [emitPrompt(one.plan, target), preview, one.code]));
  return withScratchFolder('myshell-prompt-', async (folder) => {
    const script = join(folder, 'script');
    const start = `_myshell_scratch=${quote(folder)} ${settings}`;
    writeFileSync(script, lines(emitInlineInit(plan, shell), target.unaliased(lines(start, body))));
    const { stdout, stderr, timedOut } = await runGroup(requireProgram(shell), [script], {
      env: { TERM: 'xterm', ...process.env, MYSHELL_OFF: '' },
      timeout: TIMEOUT,
    });
    if (timedOut) throw new Failure(`A segment gave no answer within ${TIMEOUT / 1000} s.`);
    const records = stdout.split('\x1e').slice(1);
    if (records.length === 0 && steps.some(({ code }) => code))
      throw new Failure(`${shell} drew no prompt: ${stderr.trim().split('\n').at(-1) ?? ''}`);
    return records.map((record) => record.split('\x1f').slice(0, -1));
  });
}
