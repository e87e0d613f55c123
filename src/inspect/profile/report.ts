// A profile, as data and as a chart.
import type { Config } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import { paint } from '../../lib/color.js';
import { tildify } from '../../lib/home.js';
import { table } from '../../lib/table.js';
import { counted, printable } from '../../lib/text.js';
import { readRecordings } from '../../modules/all.js';
import type { Proposal } from '../adopt/propose.js';
import { type Cost, type Measured, sum } from './measure.js';
import { type Hook, hooksOf, type Line, linesOf, type SourcedFile } from './rows.js';

const BAR = 20;
const TEXT = 60;
const FILES_SHOWN = 5;
// A row that has no fork and takes less is not worth its room.
const NOTICEABLE = 0.5;

export interface Profile extends Cost {
  shell: Shell;
  /** What `myshell adopt` would save, about. */
  saves: number;
  lines: (Omit<Line, 'sourced'> & { saves: number; sourced: (SourcedFile & { module?: string })[] })[];
  hooks: (Hook & { module?: string })[];
}

export function profileOf(measured: Measured, { adoptions, file }: Proposal, config: Config): Profile {
  const { shell, steps, snapshot } = measured;
  const modules = readRecordings(config)[shell].filter((one) => 'script' in one);
  const functions = [...snapshot.values()].filter(({ kind }) => kind === 'function').map(({ name }) => name);
  const savedIn = (within: typeof adoptions): number => within.reduce((all, { saves }) => all + saves, 0);
  const profile: Profile = {
    shell,
    ms: measured.ms,
    forks: sum(steps.filter(({ phase }) => !phase)).forks,
    saves: savedIn(adoptions),
    lines: linesOf(steps).map((row) => ({
      ...row,
      saves: savedIn(
        adoptions.filter(({ rcLine }) => row.file === file && rcLine >= row.line && rcLine <= row.lastLine),
      ),
      sourced: row.sourced.map((one) => ({
        ...one,
        module: modules.find(({ script }) => script === one.file)?.name,
      })),
    })),
    hooks: hooksOf(steps, new Set(functions)).map((hook) => ({
      ...hook,
      module: modules.findLast((one) => one.functions.includes(hook.name))?.name,
    })),
  };
  return rounded(profile);
}

/** The same data, with times to a tenth of a millisecond. */
export function rounded<T>(data: T): T {
  const round = (_key: string, value: unknown): unknown =>
    typeof value === 'number' ? Math.round(value * 10) / 10 : value;
  return JSON.parse(JSON.stringify(data, round)) as T;
}

export function brief(code: string): string {
  const text = printable(code.replace(/\s+#.*/g, '').replace(/\s+/g, ' '));
  return text.length > TEXT ? `${text.slice(0, TEXT - 1)}…` : text;
}

export function chart({ shell, ms, forks, saves, lines, hooks }: Profile): string[] {
  const shown = (cost: Cost): boolean => cost.ms >= NOTICEABLE || cost.forks > 0;
  const rest = { ms: Math.max(0, ms - sum(lines.filter(shown)).ms), forks: 0 };
  const longest = Math.max(rest.ms, ...[...lines, ...hooks].map((row) => row.ms));
  const cells = (cost: Cost, style: 'cyan' | 'dim' = 'cyan'): string[] => [
    cost.ms.toFixed(1),
    String(cost.forks),
    paint(style, (style === 'dim' ? '░' : '█').repeat(Math.ceil((cost.ms / longest) * BAR) || 0)),
  ];
  const starting = lines.filter(shown).flatMap((row) => [
    [
      ...cells(row),
      row.saves > 0 ? paint('green', row.saves.toFixed(1)) : '',
      `${printable(tildify(row.file))}:${row.line}  ${brief(row.text)}`,
    ],
    ...row.sourced
      .filter(shown)
      .slice(0, FILES_SHOWN)
      .map((one) => [
        ...cells(one, 'dim'),
        '',
        `  ${one.module ? `module ${one.module}` : printable(tildify(one.file))}`,
      ]),
  ]);
  const prompting = hooks
    .filter((hook) => shown(hook) || hook.module)
    .map((hook) => [...cells(hook), printable(hook.name) + (hook.module ? ` (module ${hook.module})` : '')]);
  return [
    `${shell} starts in ${ms.toFixed(1)} ms, with ${counted(forks, 'fork')}.\n`,
    ...table([...starting, [...cells(rest), '', `${shell} itself, and all quicker lines`]], {
      header: ['ms', 'forks', '', 'saves', 'where'],
      right: [0, 1, 3],
    }),
    ...(prompting.length > 0
      ? ['', ...table(prompting, { header: ['ms', 'forks', '', 'before every prompt'], right: [0, 1] })]
      : []),
    ...(saves > 0
      ? [`\nAdopting would save about ${saves.toFixed(1)} ms. See how: myshell adopt --shell ${shell}`]
      : []),
  ];
}
