// A plugin's entry in the lock file: what to fetch, and enough to stand in for it until then.
import * as v from 'valibot';
import { alias, aliasName } from '../config/schema.js';
import { isFunctionName } from '../lib/script/outline.js';
import { functionName } from './manifest.js';
import { PACKAGE_NAME } from './source.js';

export const lockedSchema = v.object({
  /** The config's `from` and `version` when this was locked. */
  from: v.string(),
  wanted: v.optional(v.string()),
  package: v.pipe(v.string(), v.regex(PACKAGE_NAME, 'expected the name of a package')),
  version: v.string(),
  commit: v.optional(v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/, 'expected a commit'))),
  /** Of the package's files, as they were fetched. */
  digest: v.string(),
  /** The user let its install scripts run. */
  allowScripts: v.optional(v.boolean()),
  description: v.optional(v.string(), ''),
  functions: v.optional(v.record(functionName, v.string()), {}),
  shellFunctions: v.optional(
    v.array(v.pipe(v.string(), v.check(isFunctionName, 'this cannot be the name of a function'))),
    [],
  ),
  aliases: v.optional(v.record(aliasName, alias), {}),
  /** The first words of its commands. */
  words: v.optional(v.array(v.string()), []),
  /** As in the `packages` of npm's own lock file. */
  dependencies: v.optional(v.record(v.string(), v.looseObject({ version: v.optional(v.string()) }))),
});

export type Locked = v.InferOutput<typeof lockedSchema>;
export type Dependencies = NonNullable<Locked['dependencies']>;
