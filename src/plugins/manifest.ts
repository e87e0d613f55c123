// Reads a plugin's package. None of its code runs.
import { existsSync } from 'node:fs';
import { basename, join, normalize } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import * as v from 'valibot';
import { explain, formatKey } from '../config/problems.js';
import { alias, aliasName } from '../config/schema.js';
import { hasOneKind, segmentEntries, segmentName } from '../config/schema/segments.js';
import { messageOf } from '../lib/errors.js';
import { didYouMean } from '../lib/nearest.js';
import { MIB, readText } from '../lib/read.js';
import { type Commands, COMMANDS_FILE, corePackage, readCommands } from './commands.js';

export const functionName = v.pipe(
  v.string(),
  v.regex(/^[A-Za-z_][\w.:-]*$/, 'this cannot be the name of a function'),
);
const command = v.pipe(
  v.string(),
  v.transform((words) => words.trim().replace(/[:\s]+/g, ' ')),
);

const innerPath = v.pipe(
  v.string(),
  v.check((path) => !/^(\/|\.\.(\/|$))/.test(normalize(path)), 'expected a path inside the package'),
);

const functionList = v.optional(v.array(functionName));
const hooksPart = v.object({
  start: functionList,
  cd: functionList,
  prompt: functionList,
  command: functionList,
});

export type HookKind = keyof v.InferOutput<typeof hooksPart>;

// An unknown key is only a warning, so that a plugin written for a later myshell still loads.
const shellPart = v.object({
  functions: v.optional(v.record(functionName, command), {}),
  shell: v.optional(v.array(innerPath), []),
  fallback: v.optional(v.array(innerPath), []),
  aliases: v.optional(v.record(aliasName, alias), {}),
  hooks: v.optional(hooksPart, {}),
  /** For a tool or a shell function, the function that prints what Tab offers. */
  complete: v.optional(v.record(functionName, functionName), {}),
  /** Segments that a prompt may list. */
  segments: v.optional(v.record(segmentName, v.pipe(v.object(segmentEntries), hasOneKind)), {}),
  requires: v.optional(v.array(v.string()), []),
  /** The words of a command that takes part in `myshell clean`. */
  clean: v.optional(command),
  /** Off until the user switches it on. */
  optional: v.optional(v.boolean(), false),
});

const packageSchema = v.object({
  name: v.string(),
  version: v.optional(v.string(), '0.0.0'),
  description: v.optional(v.string(), ''),
  engines: v.optional(v.object({ node: v.optional(v.string()), myshell: v.optional(v.string()) }), {}),
  oclif: v.optional(
    v.object({
      commands: v.optional(v.unknown()),
      hooks: v.optional(v.record(v.string(), v.unknown()), {}),
      topics: v.optional(v.record(v.string(), v.object({ description: v.optional(v.string()) })), {}),
    }),
    {},
  ),
  myshell: v.optional(shellPart, {}),
});

type Package = v.InferOutput<typeof packageSchema> & { warnings?: string[] };

export interface Manifest extends Omit<v.InferOutput<typeof shellPart>, 'hooks'> {
  name: string;
  packageName: string;
  version: string;
  description: string;
  root: string;
  commands: Commands;
  topics: Package['oclif']['topics'];
  /** Whether it has oclif hooks. */
  hooks: boolean;
  shellHooks: v.InferOutput<typeof hooksPart>;
  warnings: string[];
  /** Why the plugin cannot run. */
  problem?: string;
}

export function pluginName(packageName: string): string {
  return packageName.replace(/^@[^/]+\//, '').replace(/^myshell-plugin-/, '');
}

/** What can be said of a package that is not there. */
export function blankManifest(root: string): Manifest {
  return describe(root, v.parse(packageSchema, { name: basename(root) }));
}

/** Never throws: what is wrong with the package is in `problem`. */
export function readManifest(root: string): Manifest {
  let manifest = blankManifest(root);
  try {
    const found = readPackage(join(root, 'package.json'));
    manifest = describe(root, found);
    checkEngines(found.engines);
    if (!found.oclif.commands) return manifest;
    checkBuilt(root, [commandsFolder(found), COMMANDS_FILE]);
    return { ...manifest, commands: readCommands(root) };
  } catch (error) {
    return { ...manifest, problem: messageOf(error).replace(/\.$/, '') };
  }
}

/** The folder of the commands, or the package's own where they are a module's exports. */
export function commandsFolder({ oclif }: Package): string {
  return typeof oclif.commands === 'string' ? oclif.commands : '.';
}

export function checkBuilt(root: string, paths: string[]): void {
  const missing = paths.find((path) => !existsSync(join(root, path)));
  if (missing) throw new Error(`it is not built: ${normalize(missing)} is missing`);
}

export function readPackage(file: string): Package {
  const text = readText(file, MIB);
  if (text === undefined) throw new Error(`${file} is missing`);
  const written = JSON.parse(text) as { myshell?: { hooks?: object; segments?: Record<string, object> } };
  const result = v.safeParse(packageSchema, written);
  if (result.success) {
    const warnings = [
      ...unknownKeys('myshell', written.myshell, shellPart.entries),
      ...unknownKeys('myshell.hooks', written.myshell?.hooks, hooksPart.entries),
      ...Object.entries(written.myshell?.segments ?? {}).flatMap(([name, one]) =>
        unknownKeys(`myshell.segments.${name}`, one, segmentEntries),
      ),
    ];
    return { ...result.output, warnings };
  }
  const { path, message } = explain(packageSchema, result.issues[0]);
  throw new Error(`${file}: ${formatKey(path)}: ${message}`);
}

function unknownKeys(where: string, written: object | undefined, known: object): string[] {
  return Object.keys(written ?? {})
    .filter((key) => !Object.hasOwn(known, key))
    .map(
      (key) => `${where}.${key} in its package.json is an unknown key.${didYouMean(key, Object.keys(known))}`,
    );
}

/** The functions of its shell files that the init calls. They get a stub, even if their names are private. */
export function calledByMyshell({ shellHooks, segments }: Manifest): string[] {
  return [
    ...Object.values(shellHooks).flat(),
    ...Object.values(segments).flatMap((one) => one.function ?? []),
  ];
}

function describe(
  root: string,
  { name, version, description, oclif, myshell, warnings = [] }: Package,
): Manifest {
  const hooks = Object.keys(oclif.hooks).length > 0;
  const { topics } = oclif;
  return {
    name: pluginName(name),
    packageName: name,
    version,
    description,
    root,
    commands: {},
    topics,
    ...myshell,
    hooks,
    shellHooks: myshell.hooks,
    warnings,
  };
}

export function checkEngines({ node, myshell }: Package['engines']): void {
  const needs = [
    ['Node', node, process.versions.node],
    ['myshell', myshell, corePackage().version],
  ] as const;
  for (const [engine, range, version] of needs) {
    if (range && !satisfies(version, range, { includePrerelease: true })) {
      throw new Error(`it needs ${engine} ${range}, and this is ${version}`);
    }
  }
}
