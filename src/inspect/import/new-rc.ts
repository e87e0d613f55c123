// The rc file, once the statements have moved out of it.
import { BLOCK_NAME } from '../../init/rc.js';
import { blockBody } from '../../init/setup/blocks.js';
import { withBlock } from '../../lib/block.js';
import { tildify } from '../../lib/home.js';
import { valueIn } from '../../modules/snapshot.js';
import { asWord } from '../words.js';
import type { Candidate } from './items.js';
import type { Plan } from './plan.js';
import { textOf } from './statements.js';

export function newRc(plan: Plan): string {
  const { statements, anchor, moved, rc } = plan;
  const isGone = (one: Candidate): boolean => moved.includes(one) || Boolean(one.isLoader ?? one.isBlock);
  const block =
    frameworkVariables(
      plan,
      statements.filter((one) => !isGone(one)),
    ) + blockOf(plan);
  let [text, file] = ['', rc];
  for (const [at, statement] of statements.entries()) {
    const stays = !isGone(statement) && !statement.isSplit;
    // Of a file that was opened up, only code that stays is copied. The file itself keeps its comments.
    if (statement.file === rc || (stays && statement.code)) {
      const heading =
        statement.file === file || statement.file === rc ? '' : `\n# From ${tildify(statement.file)}\n`;
      text = joined(text, heading + (statement.file === rc ? statement.above : ''));
      file = statement.file;
      if (at === anchor) text = joined(text, block);
      if (stays) text = joined(text, textOf({ ...statement, above: '' }));
    } else if (at === anchor) {
      text = joined(text, block);
    }
  }
  return anchor === statements.length ? joined(text, block) : text;
}

/** Where statements have gone, their blank lines do not pile up. */
function joined(text: string, more: string): string {
  if (!more) return text;
  if (text === '' || text.endsWith('\n\n')) return text + more.replace(/^\n+/, '');
  return text + (text.endsWith('\n') ? '' : '\n') + more;
}

function blockOf({ statements, shell }: Plan): string {
  return (
    statements.find(({ isBlock }) => isBlock)?.code ??
    withBlock('', { name: BLOCK_NAME, body: blockBody([shell]) })
  );
}

/** The framework's own variables that the remaining code reads, and that nothing would set any more. */
function frameworkVariables({ inUse }: Plan, remaining: Candidate[]): string {
  if (!inUse) return '';
  const { framework, snapshot } = inUse;
  const code = remaining.map((one) => one.code).join('\n');
  return [framework.root, framework.custom, framework.cache]
    .flatMap((name = '') => {
      const value = valueIn(snapshot, name);
      const isLacking = new RegExp(`\\$\\{?${name}\\b`).test(code) && !new RegExp(`\\b${name}=`).test(code);
      return value && isLacking ? `${name}=${asWord(value)}\n` : [];
    })
    .join('');
}
