// What the user is told of an import.
import { tildify } from '../../lib/home.js';
import { counted, printable } from '../../lib/text.js';
import { paintedDiff } from '../adopt/changes.js';
import { brief } from '../profile/report.js';
import type { Imported } from './summary.js';

const HEADINGS = { changed: 'Different', gone: 'Gone', new: 'New' } as const;
const NAMES_SHOWN = 12;
const LINES_SHOWN = 5;

export function describeImported(imported: Imported): string[] {
  const { shell, file, diff, left, applied, before, after = 0, adopted } = imported;
  const stays = staying(left);
  if (!diff) return [...stays, `Nothing in ${printable(tildify(file))} can be imported.`];
  const ending = applied
    ? [
        ...(adopted.length > 0 ? [`Adopted from what stays: ${adopted.join(', ')}.`] : []),
        `${shell} started in ${before} ms before, and in ${after} ms after. Open a new terminal to see it.`,
        "For myshell's prompt: myshell config set prompt true. For its themes: myshell prompt",
        'To take it all back: myshell import --undo',
      ]
    : [`Nothing was changed. To do it: myshell import --shell ${shell} --apply`];
  return [paintedDiff(diff), stays, moves(imported), differencesOf(imported), ending]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at > 1 ? ['', ...lines] : lines));
}

/** The lines that stay for one reason come together. */
function staying(left: Imported['left']): string[] {
  return [...new Set(left.map(({ why }) => why))].flatMap((why) => {
    const all = left.filter((one) => one.why === why);
    const more = all.length - LINES_SHOWN;
    return [
      ...all
        .slice(0, LINES_SHOWN)
        .map(({ file, line, text }) => `Stays: ${printable(tildify(file))}:${line}  ${brief(text)}`),
      ...(more > 0 ? [`  and ${more} more`] : []),
      `  Why: ${printable(why)}.`,
    ];
  });
}

function moves({ modules, aliases, env, path, functions, secrets, unread }: Imported): string[] {
  const counts = [
    counted(modules.length, 'module'),
    counted(aliases.length, 'alias', 'aliases'),
    counted(env.length, 'variable'),
    counted(path.length, 'folder of PATH', 'folders of PATH'),
    counted(functions.length, 'function'),
  ].filter((text) => !text.startsWith('0 '));
  return [
    `Into the config: ${counts.join(', ') || 'nothing'}.`,
    ...(secrets.length > 0
      ? [`Taken for secrets, which stay on this host: ${printable(secrets.join(', '))}.`]
      : []),
    ...(unread.length > 0 ? [`Kept, but no longer read: ${printable(unread.map(tildify).join(', '))}.`] : []),
  ];
}

/** A line for each kind of change and of trait, such as "Gone: alias a, b". */
function differencesOf({ differences }: Imported): string[] {
  if (differences.length === 0) return ['The shell is the same.'];
  const lines = Object.entries(HEADINGS).flatMap(([change, heading]) => {
    const groups = new Map<string, string[]>();
    for (const { trait } of differences.filter((one) => one.change === change && !one.inner)) {
      const [, kind = '', name = trait] = /^(the body of|(?!the |what |Tab )\w+) (.*)/s.exec(trait) ?? [];
      groups.set(kind, [...(groups.get(kind) ?? []), name]);
    }
    return [...groups].map(
      ([kind, names]) => `  ${[heading, kind].filter(Boolean).join(', ')}: ${listed(names)}`,
    );
  });
  const inner = differences.filter((one) => one.inner).length;
  if (inner > 0)
    lines.push(`  ${counted(inner, 'private name, widget or hook', 'private names, widgets and hooks')}`);
  return ['The shell is the same, but for these (--json has them all):', ...lines];
}

function listed(names: string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  return printable(names.slice(0, NAMES_SHOWN).join(', ')) + more;
}
