// The functions that the build writes for a segment. See shell/shared/prompt/draw.sh.
import { parseColor } from '../../config/colors.js';
import { patternPieces } from '../../lib/host-pattern.js';
import { quote } from '../../lib/quote.js';
import type { Target } from '../emit/target.js';
import { expanding, lines } from '../emit/words.js';
import type { PlannedSegment, Source } from './plan-segment.js';

/** A segment's name as part of a shell name. */
export function idOf(name: string): string {
  return name.replaceAll('-', '__');
}

const isBuiltIn = ({ declared }: PlannedSegment, { kind, from }: Source): boolean =>
  Boolean(declared?.code) && kind === 'function' && from === declared?.options.function;

/** The names of the shell files that a segment needs. */
export function filesOf(segment: PlannedSegment): string[] {
  const ofSources = segment.source.flatMap(({ value }) => {
    if (!value || value.kind === 'env') return [];
    return isBuiltIn(segment, value) ? (segment.declared?.code ?? []) : `prompt/${value.kind}-kind`;
  });
  return segment.colors.length > 0 ? [...ofSources, 'prompt/colors'] : ofSources;
}

/** A built-in segment's own function, where that serves on every host. It saves a call at each prompt. */
function builtInSource(segment: PlannedSegment): string | undefined {
  const [first, ...others] = segment.source;
  return first?.value && others.length === 0 && isBuiltIn(segment, first.value)
    ? first.value.from
    : undefined;
}

/** The name of the function that leaves a segment's value in REPLY. */
export function sourceOf(segment: PlannedSegment): string {
  return builtInSource(segment) ?? `_myshell_ask_${idOf(segment.name)}`;
}

export function emitSegment(segment: PlannedSegment, target: Target): string {
  const ask = (): string => target.byHost(segment.source, (source) => emitSource(segment, source, target));
  return lines(
    !builtInSource(segment) && lines(`function ${sourceOf(segment)} {`, ask(), '}'),
    lines(`function _myshell_style_${idOf(segment.name)} {`, emitStyle(segment, target), '}'),
  );
}

/** An entry of the layout that is plain text. */
export function emitPlainText(id: string, text: string): string {
  return lines(
    `function _myshell_ask_${id} { REPLY=${quote(text)}; }`,
    `function _myshell_style_${id} { text=$value is_text=1; }`,
  );
}

function emitSource(segment: PlannedSegment, source: Source, target: Target): string {
  const { kind, from } = source;
  if (kind === 'env') return `REPLY=\${${from}-}`;
  if (kind === 'file') return `_myshell_file_segment ${expanding(from)}`;
  if (kind === 'function') return isBuiltIn(segment, source) ? from : `_myshell_call_segment ${from}`;
  return target.byHost(
    segment.every,
    (seconds) => `_myshell_command_segment own_${idOf(segment.name)} ${seconds} ${quote(from)}`,
  );
}

function emitStyle(segment: PlannedSegment, target: Target): string {
  const { declared, color, rootColor, colors, format, rootFormat, icon, ownIcon } = segment;
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  return lines(
    `text=${formatted(declared?.options.format ?? '{}')}${declared?.code ? ' is_labelled=1' : ''}`,
    target.byHost(format, (one) => `text=${formatted(one)} is_labelled=''`),
    differ(format, rootFormat) && target.byHost(rootFormat, (one) => `root_text=${formatted(one)}`),
    target.byHost(color, (one) => `color=${sgr(one)}`),
    differ(color, rootColor) && target.byHost(rootColor, (one) => `root_color=${sgr(one)}`),
    colors.map(([pattern, cases]) =>
      target.byHost(cases, (one) => `_myshell_color_if ${quote(shellPattern(pattern))} ${sgr(one)}`),
    ),
    target.byHost(icon, (one) => `icon=${quote(one)}`),
    target.byHost(ownIcon, (one) => `own_icon=${quote(one)}`),
  );
}

function formatted(format: string): string {
  const pieces = format.split('{}').map((piece) => piece && quote(piece));
  return pieces.join('${value}') || "''";
}

function sgr(color: string | number): string {
  const code = parseColor(color) ?? 'auto';
  return code === 'auto' ? 'host' : quote(code);
}

function shellPattern(pattern: string): string {
  return patternPieces(pattern)
    .map((piece, index) => (index % 2 ? piece : piece.replace(/[\\()|<>[\]]/g, '\\$&')))
    .join('');
}
