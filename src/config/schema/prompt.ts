import * as v from 'valibot';
import { COLOR_SYNTAX, parseColor } from '../colors.js';
import { key } from './parts.js';

export const SEGMENTS = ['git', 'env', 'jobs', 'duration', 'status', 'ssh'] as const;
export type Segment = (typeof SEGMENTS)[number];

const color = v.pipe(
  v.union([v.string(), v.number()]),
  v.check(
    (value) => parseColor(value) !== undefined,
    ({ received }) => `expected ${COLOR_SYNTAX}, but got ${received}`,
  ),
);

const prompt = v.strictObject({
  hostColor: key(color, `The colour of the host name: ${COLOR_SYNTAX}`),
  segments: key(v.array(v.picklist(SEGMENTS)), 'What follows the directory, in this order'),
  git: key(v.picklist(['branch', 'status']), '"status" adds changed, staged, ahead and behind'),
});

export const promptKeys = {
  prompt: key(v.union([v.boolean(), prompt]), 'The prompt, or false to leave PS1 and prompt hooks alone'),
};
