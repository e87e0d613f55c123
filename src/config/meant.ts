// Where YAML's reading of a plain value is not what someone who configures a shell means by it.
import * as yaml from 'yaml';

export interface Slip {
  /** Where it is in the text. */
  offset: number;
  message: string;
}

const COLOR = /^[\da-f]{6}\b/i;

export function quoteIt(sign: string): string {
  return `a value that begins with ${sign} needs quotes.`;
}

/** Mends the document where the meaning is sure. Gives the values that the user must put in quotes. */
export function keepWhatWasMeant(document: yaml.Document, text: string): Slip[] {
  const slips: Slip[] = [];
  const referenced = new Set<string>();
  yaml.visit(document, { Alias: (_place, { source }) => void referenced.add(source) });

  yaml.visit(document, {
    Pair(_index, { key, value }, ancestors) {
      if (!yaml.isScalar(value) || !yaml.isScalar(key)) return undefined;
      const slip = (message: string): void =>
        void slips.push({ offset: key.range?.[0] ?? 0, message: `${String(key.value)}: ${message}` });
      // `!sudo x` would be `x`, and half a command is worse than none.
      if (value.tag?.startsWith('!')) {
        slip(`${quoteIt('!')} It is left out.`);
        return yaml.visit.REMOVE;
      }
      if (value.anchor && !referenced.has(value.anchor))
        slip(`${quoteIt('&')} "&${value.anchor}" is read as an anchor.`);
      // `1.10` and `022` are no numbers to round.
      if (typeof value.value === 'number' && String(value.value) !== value.source) value.value = value.source;
      if (value.source !== '' || value.value !== null) return undefined;
      // A section whose entries are all commented out removes nothing.
      if (ancestors.length === 2) return yaml.visit.REMOVE;

      const [, comment = ''] = /^ *:[ \t]+#(\S+)/.exec(text.slice(key.range?.[1])) ?? [];
      const color = /^hostcolor$/i.test(String(key.value)) && COLOR.exec(comment);
      if (color) value.value = `#${color[0]}`;
      else if (comment) slip(`${quoteIt('#')} It is read as a comment.`);
      return undefined;
    },
    Scalar(place, scalar) {
      if (typeof place === 'number' && scalar.source === '~') scalar.value = '~';
    },
  });
  return slips;
}

/** Where a value such as `*sudo*` stands, which YAML takes for a reference to an anchor. */
export function strayReference(document: yaml.Document): number | undefined {
  const anchors = new Set<string>();
  let offset: number | undefined;
  yaml.visit(document, {
    Node(_place, node) {
      if (node.anchor) anchors.add(node.anchor);
      if (yaml.isAlias(node) && !anchors.has(node.source)) offset ??= node.range?.[0];
    },
  });
  return offset;
}

/** The sign that begins a line's value, if it is one that YAML has a use of its own for. */
export function signOnLine(line: string): string | undefined {
  return /^\s*(?:-|[^#:]+:) +([@`%*!&]|[|>](?![-+\d]*\s*(?:#|$))|\[(?=.*\] +[^#\s]))/.exec(line)?.[1];
}
