// Numbered names: web[01-03,07] and back.
import { UsageError } from '../../sdk/errors.js';

export const MOST_HOSTS = 1_000_000;

const RANGE = /\[(\d{1,15}(?:-\d{1,15})?(?:,\d{1,15}(?:-\d{1,15})?)*)\]/;

export function expandRanges(pattern: string): string[] {
  if (!pattern.includes('[')) return [pattern];
  // Text and ranges alternate.
  const parts = pattern.split(RANGE);
  const spans = parts.map((part, index) => (index % 2 ? part.split(',').map(parseSpan) : undefined));
  const count = spans.reduce((all, list) => all * (list?.reduce((sum, span) => sum + span.count, 0) ?? 1), 1);
  if (count > MOST_HOSTS) throw new UsageError(`"${pattern}" is more than the limit of ${MOST_HOSTS} hosts.`);
  return parts.reduce(
    (names, part, index) => {
      const endings = spans[index]?.flatMap(numbersIn) ?? [part];
      return names.flatMap((name) => endings.map((ending) => name + ending));
    },
    [''],
  );
}

interface Span {
  first: number;
  count: number;
  width: number;
}

function parseSpan(text: string): Span {
  const [first = '', last = first] = text.split('-');
  if (Number(last) < Number(first)) throw new UsageError(`The range [${text}] runs backwards.`);
  return { first: Number(first), count: Number(last) - Number(first) + 1, width: first.length };
}

function numbersIn({ first, count, width }: Span): string[] {
  return Array.from({ length: count }, (_, offset) => String(first + offset).padStart(width, '0'));
}

/** Joins the names that differ only in their last number. `expandRanges` gives them back. */
export function foldRanges(names: string[]): string[] {
  const families = new Map<string, Set<string>>();
  for (const name of names) {
    const number = name.includes(':') ? undefined : /(?<!\d)\d{1,15}(?=\D*$)/.exec(name);
    const family = number
      ? `${name.slice(0, number.index)}\0${name.slice(number.index + number[0].length)}`
      : name;
    families.set(family, (families.get(family) ?? new Set<string>()).add(number?.[0] ?? ''));
  }
  return [...families].map(([family, numbers]) => {
    const list = spansOf([...numbers]);
    return family.replace('\0', numbers.size > 1 ? `[${list}]` : list);
  });
}

function spansOf(numbers: string[]): string {
  const spans: { first: string; last: string }[] = [];
  for (const number of numbers.sort((a, b) => a.length - b.length || Number(a) - Number(b))) {
    const span = spans.at(-1);
    if (span && String(Number(span.last) + 1).padStart(span.first.length, '0') === number) span.last = number;
    else spans.push({ first: number, last: number });
  }
  return spans.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(',');
}
