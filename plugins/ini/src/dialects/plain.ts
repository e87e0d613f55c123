// Any file that is not known to be some program's.
import { quoteOf, unquote } from '../values.js';
import type { Dialect } from './dialect.js';

export const plain: Dialect = {
  name: 'plain',
  decode: unquote,
  spellings: (value, old) => [...new Set([quoteOf(old), '', '"', "'"])].map((quote) => quote + value + quote),
  limits: 'a later line cannot start with a blank, # or ;, and quotes cannot hold both kinds of quote',
  style: { indent: '', separator: ' = ' },
};
