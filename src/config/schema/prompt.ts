import * as v from 'valibot';
import { COLOR_SYNTAX, parseColor } from '../colors.js';
import { key, words } from './parts.js';

/** What `prompt.segments` may list. */
export const SEGMENTS = ['git', 'env', 'jobs', 'duration', 'status', 'ssh'] as const;
export type Segment = (typeof SEGMENTS)[number];

const color = v.pipe(
  v.union([v.string(), v.number()]),
  v.check(
    (value) => parseColor(value) !== undefined,
    ({ received }) => `expected ${COLOR_SYNTAX}, but got ${received}`,
  ),
);

const themeName = v.pipe(v.string(), v.regex(/^\w[\w.-]*$/, 'expected the name of a theme'));

const prompt = v.strictObject({
  theme: key(themeName, 'classic, minimal, lean, powerline, or a file in themes/'),
  left: key(words, 'The segments of the prompt, in order. An entry that starts with no letter is plain text'),
  right: key(words, 'The segments on the right side'),
  transient: key(v.boolean(), 'Whether old prompts shrink to their last character'),
  icons: key(v.boolean(), 'Whether segments show their icons, which need a Nerd Font'),
  powerline: key(v.boolean(), 'Whether segments are blocks joined by arrows, which need a Nerd Font'),
  hostColor: key(color, `The colour of the host name: ${COLOR_SYNTAX}`),
  segments: key(
    v.array(v.picklist(SEGMENTS)),
    'In the classic theme, what follows the directory, in this order',
  ),
  git: key(v.picklist(['branch', 'status']), '"status" adds changed, staged, ahead and behind'),
});

export type PromptOptions = v.InferOutput<typeof prompt>;

export const promptKeys = {
  prompt: key(v.union([v.boolean(), prompt]), 'The prompt, or false to leave PS1 and prompt hooks alone'),
};
