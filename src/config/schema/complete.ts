import * as v from 'valibot';
import { key } from './parts.js';

const PLAIN_NAME = /^\w[\w.:+@-]*$/;

export const commandName = v.pipe(v.string(), v.regex(PLAIN_NAME, 'expected the name of a command'));
export const functionName = v.pipe(v.string(), v.regex(PLAIN_NAME, 'expected the name of a shell function'));

export const completeKeys = {
  complete: key(
    v.record(commandName, v.nullable(functionName)),
    'For each command, a function that gets the words so far and prints one offer a line',
  ),
};
