// Bytes to text and back, losing nothing. What is not UTF-16 is taken for UTF-8, whose stray bytes are kept.
import { isUtf8 } from 'node:buffer';
import { decodeName, encodeName } from '@myshell/lib/bytes';

interface Encoding {
  mark: Buffer;
  decode: (bytes: Buffer) => string;
  encode: (text: string) => Buffer;
}

const UTF8: Encoding = {
  mark: Buffer.of(),
  decode: (bytes) =>
    isUtf8(bytes)
      ? bytes.toString()
      : bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => decodeName(Buffer.from(run, 'latin1'))),
  encode: encodeName,
};

const MARKED: Encoding[] = [
  { ...UTF8, mark: Buffer.of(0xef, 0xbb, 0xbf) },
  {
    mark: Buffer.of(0xff, 0xfe),
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
  },
  {
    mark: Buffer.of(0xfe, 0xff),
    decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
];

export interface Decoded {
  text: string;
  /** Gives the bytes of another text in the same encoding, after the same byte order mark. */
  encode: (text: string) => Buffer;
}

/** Gives undefined for what is no text. */
export function decode(bytes: Buffer): Decoded | undefined {
  const encoding = MARKED.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length))) ?? UTF8;
  const { mark } = encoding;
  if (mark.length === 2 && bytes.length % 2 === 1) return undefined;
  const text = encoding.decode(bytes.subarray(mark.length));
  return text.includes('\0')
    ? undefined
    : { text, encode: (other) => Buffer.concat([mark, encoding.encode(other)]) };
}
