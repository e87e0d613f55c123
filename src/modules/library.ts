// Picks from a framework's library the functions and variables that a plugin uses.
import { functionsIn, outline } from '../lib/script/outline.js';

const COMMAND =
  /(?<=^|[;&|({`!]|[=(]['"]|\b(?:then|do|else|if|elif|while|until)\s)[ \t]*([A-Za-z_][\w:-]*)/gm;
const VARIABLE = /\$\{?(\w+)/g;
// `NAME=value`, or `: "${NAME:=value}"`.
const ASSIGNMENT = /^(?:: +"?\$\{)?(\w+):?=/;

/** Statements, by the name of the function that each defines, or the `$name` of the variable. */
export type Library = Map<string, string>;

export function libraryOf(files: string[]): Library {
  const functions: [string, string][] = [];
  const variables: [string, string][] = [];
  for (const code of files) {
    const found = outline(code);
    for (const { start, end } of found.statements) {
      const statement = code.slice(start, end);
      const defined = found.functions.filter((one) => one.start >= start && one.start < end);
      const assigned = ASSIGNMENT.exec(statement)?.[1];
      for (const { name } of defined) functions.push([name, statement]);
      if (assigned) variables.push([`$${assigned}`, statement]);
    }
  }
  // An assignment may call a function.
  return new Map([...functions, ...variables]);
}

/** The commands that the code runs, and the variables that it reads as `$name`. */
export function namesUsedIn(code: string): string[] {
  const live = code.replace(/^\s*#.*/gm, '');
  return [
    ...[...live.matchAll(COMMAND)].map(([, name = '']) => name),
    ...[...live.matchAll(VARIABLE)].map(([, name = '']) => `$${name}`),
  ];
}

/** The part of the library that the code needs, itself or through another part. */
export function neededBy(code: string, library: Library): Library {
  const own = new Set(functionsIn(code));
  const isLacking = (name: string): boolean => library.has(name) && !own.has(name);
  const needed = new Set(namesUsedIn(code).filter(isLacking));
  // A set's loop goes on to what is added during it.
  for (const name of needed) {
    for (const next of namesUsedIn(library.get(name) ?? '').filter(isLacking)) needed.add(next);
  }
  return new Map([...library].filter(([name]) => needed.has(name)));
}
