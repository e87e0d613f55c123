// What a file of catalogue/ may say.
import * as v from 'valibot';
import { SHELLS } from '../../config/paths.js';

const names = v.optional(v.array(v.string()), []);

/** One place to take it from. Paths expand as in the config, and one with a variable that is not set is passed over. */
const source = v.strictObject({
  file: v.optional(v.string()),
  eval: v.optional(v.string()),
  git: v.optional(v.string()),
  /** What to load from that folder. The first must be there, and the others load where they are. */
  use: v.optional(v.array(v.string())),
  /** A program that the files are of no use without. */
  needs: v.optional(v.string()),
  /** A folder to put in front of PATH. */
  path: v.optional(v.string()),
});

/** A prompt hook that does nothing new at most prompts. */
const repeatedWork = v.union([
  /** It is needed only where one of these files lies in the folder or above it, or while the variable is set. */
  v.strictObject({ hook: v.string(), onlyNear: v.array(v.string()), orWhile: v.string() }),
  /** It is needed only when this text, expanded as in double quotes, is not what it was after its last run. */
  v.strictObject({ hook: v.string(), onlyAfterChangeOf: v.string() }),
]);

export const knownSchema = v.strictObject({
  summary: v.string(),
  /** Other names that it goes by. */
  aka: names,
  shells: v.optional(v.array(v.picklist(SHELLS)), [...SHELLS]),
  /** The first that this host has is taken. A repository is always had. */
  from: v.array(source),
  /** Where its installer puts its program. The folder that has it goes on PATH. */
  folders: names,
  /** Code that runs before it in one shell, where the config asks for it by name. */
  first: v.optional(v.record(v.picklist(SHELLS), v.string())),
  /** Code that makes it ready for use, where the config asks for it by name. */
  then: v.optional(v.string()),
  /** Matches its path, its repository or its command, as `recognise` spells them. */
  usually: v.pipe(
    v.string(),
    v.transform((pattern) => new RegExp(pattern)),
  ),
  /** It defines one of these functions, and is known by that wherever it lies. */
  functions: names,
  /** The only functions that need a stub. The rest load with them. */
  stubs: v.optional(v.array(v.string())),
  /** How its own code loads, where a trace would mislead. */
  load: v.optional(v.picklist(['lazy', 'eager'])),
  /** What its recording depends on. Variables in these are the recording's. */
  watch: names,
  /** A folder, and a file in it that names the next file there, and so on. Each is watched. */
  chain: v.optional(v.tuple([v.string(), v.string()])),
  /** What each new terminal must run for itself: the command and its code, or only the code, which may be kept. */
  perTerminal: v.optional(v.strictObject({ run: v.picklist(['command', 'code']), why: v.string() })),
  /** Whether it draws the prompt. */
  theme: v.optional(v.boolean(), false),
  /** Names of the catalogue, or parts of a framework such as `omz:lib/history`. A last `*` stands for any rest. */
  before: names,
  after: names,
  eachPrompt: v.optional(v.array(repeatedWork), []),
});

export type Source = v.InferOutput<typeof source>;
export type RepeatedWork = v.InferOutput<typeof repeatedWork>;
export type Known = v.InferOutput<typeof knownSchema> & { name: string };
