// A segment of the prompt, as the config, a theme, a plugin's manifest and a built-in one all declare it.
import * as v from 'valibot';
import { COLOR_SYNTAX, parseColor } from '../colors.js';
import { functionName } from './complete.js';
import { key, text, word } from './parts.js';

/** The keys that say where a segment's value comes from. */
export const SEGMENT_KINDS = ['env', 'file', 'function', 'command'] as const;

export const segmentName = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z][\w-]*$/, 'expected a name of letters, digits, - and _'),
);

const color = v.pipe(
  v.union([v.string(), v.number()]),
  v.check(
    (value) => String(value).trim().toLowerCase() === 'host' || parseColor(value) !== undefined,
    ({ received }) => `expected host, ${COLOR_SYNTAX}, but got ${received}`,
  ),
);

const interval = v.pipe(
  v.union([v.string(), v.number()]),
  v.check(
    (value) => /^\d{1,9}(\.\d+)?\s*[smhd]?$/i.test(String(value).trim()),
    ({ received }) => `expected a duration such as 30s, 5m or 1h, but got ${received}`,
  ),
);

const look = {
  color: key(color, 'Its colour. "host" is that of the host'),
  format: key(text, 'How it is written. {} is the value'),
};

export const segmentEntries = {
  env: key(v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, 'expected the name of a variable')), 'A variable'),
  file: key(word, 'A file here or above, whose first line is shown'),
  function: key(functionName, 'A shell function that sets REPLY'),
  command: key(word, 'A command that runs in the background, whose first line is shown'),
  every: key(interval, 'How often the command runs. Without this, it runs for each prompt'),
  ...look,
  colors: key(v.record(word, v.nullable(color)), 'For each pattern, the colour of a value that matches'),
  icon: key(text, 'What stands before it'),
  root: key(v.strictObject(look), 'Its colour and format for root'),
  keep: key(
    v.pipe(v.number(), v.integer('expected a whole number'), v.minValue(0, 'expected 0 or more')),
    'For dir: how many of its last parts to show. 0 shows all',
  ),
  from: key(v.picklist(['repo', 'home']), 'For dir: "repo" starts it at the repository'),
};

const options = v.strictObject(segmentEntries);
export type SegmentOptions = v.InferOutput<typeof options>;

export const hasOneKind = v.check<SegmentOptions, string>(
  (entry) => SEGMENT_KINDS.filter((kind) => entry[kind]).length <= 1,
  'a segment takes only one of env, file, function and command',
);

export const segment = v.pipe(options, hasOneKind);

export const segmentKeys = {
  segments: key(
    v.record(segmentName, v.nullable(segment)),
    "Options of the prompt's segments, and segments of your own",
  ),
};
