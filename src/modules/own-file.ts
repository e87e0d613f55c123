// Code may ask which file it stands in. Where it is run from another, it is given the true answer.
import type { Shell } from '../config/paths.js';
import { digest } from '../lib/digest.js';
import { quote } from '../lib/quote.js';

const QUESTION: Record<Shell, RegExp> = {
  bash: /\$\{BASH_SOURCE(?:\[0\])?(?=[}%#/:?-])|(\$BASH_SOURCE\b)/g,
  zsh: /(\$\{\(%\):-%x\})/g,
};

export interface Answered {
  code: string;
  /** Must run first. Empty where the code does not ask. */
  assignment: string;
}

export function answerOwnFile(code: string, shell: Shell, file: string): Answered {
  const variable = `_myshell_file_${digest(file).slice(0, 8)}`;
  const answered = code.replace(
    QUESTION[shell],
    (_question, whole?: string) => `\${${variable}${whole ? '}' : ''}`,
  );
  return { code: answered, assignment: answered === code ? '' : `${variable}=${quote(file)}` };
}

/** The same for the commands of a sourced file. Its lines keep their numbers. */
export function asIfIn(code: string, shell: Shell, file: string): string {
  const answered = answerOwnFile(code.replace(/^(\S.*\$\{\(%\):-%)N\}/gm, '$1x}'), shell, file);
  const first = [answered.assignment, shell === 'zsh' && `0=${quote(file)}`].filter(Boolean);
  return first.map((assignment) => `${String(assignment)}; `).join('') + answered.code;
}
