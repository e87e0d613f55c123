import * as v from 'valibot';
import { key, words } from './parts.js';

export const hooks = v.strictObject({
  cd: key(words, 'Commands to run before the prompt, once the folder has changed'),
  prompt: key(words, "Commands to run before each prompt. They see the last command's $?"),
  command: key(words, 'Commands to run before each command line. A function gets the line as $1'),
});

export type Hooks = v.InferOutput<typeof hooks>;

export const hookKeys = {
  hooks: key(hooks, 'Shell commands to run at certain moments'),
};
