// The config's files, once the statements have moved into them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Edit, editedFiles } from '../../config/edit.js';
import type { LayerName } from '../../config/layer.js';
import type { Config } from '../../config/load.js';
import { configDir } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema/modules.js';
import type { KeyPath } from '../../config/shape.js';
import { findNode, parse } from '../../config/syntax.js';
import { readRc } from '../../init/rc.js';
import { variablesIn } from '../../modules/catalogue/places.js';
import { knownByName } from '../../modules/known.js';
import { commandsIn } from './commands.js';
import { whereabouts } from './framework.js';
import { type Candidate, itemsOf } from './items.js';
import { moduleEdits } from './new-modules.js';
import type { Plan } from './plan.js';

interface Setting {
  path: KeyPath;
  value: unknown;
  isSecret?: boolean;
  from?: Candidate;
}

/** The new text of each file that changes. */
export function newConfig(plan: Plan, config: Config): Map<string, string> {
  const files = new Map([...functionFiles(plan), ...settingsFile(plan)]);
  const settingsModule = [...settingsFile(plan).keys()].map((file) => ({
    file: file.slice(configDir().length + 1),
  }));
  const tools = itemsOf(plan.moved, 'module').map(({ name }): ModuleEntry => ({ name }));
  const modules = moduleEdits([...settingsModule, ...plan.parts, ...tools], plan, config);
  const settings = [
    ...variablesOf(plan, config),
    ...pathOf(plan, config),
    ...aliasesOf(plan),
    ...promptOf(plan, config),
  ];

  for (const layer of ['config', 'config_local'] satisfies LayerName[]) {
    const own = settings.filter(({ isSecret = false }) => isSecret === (layer === 'config_local'));
    const edits = [...own.map(({ path, value }): Edit => [path, value]), ...modules[layer]];
    for (const [file, text] of editedFiles(layer, edits)) files.set(file, withComments(text, own));
  }
  return files;
}

/** The names of the variables that stay on this host: secrets, and what is made of them. */
export function secretVariables({ moved }: Plan): string[] {
  const secret: string[] = [];
  for (const { name, value, isSecret } of itemsOf(moved, 'variable'))
    if (isSecret || variablesIn(value).some((one) => secret.includes(one))) secret.push(name);
  return secret;
}

function variablesOf(plan: Plan, { merged }: Config): Setting[] {
  const secret = secretVariables(plan);
  const back = itemsOf(plan.moved, 'path').flatMap((item) => item.back);
  const appended = typeof merged.env?.PATH === 'string' ? merged.env.PATH : '$PATH';
  const fresh = [...new Set(back)].filter((dir) => !appended.split(':').includes(dir));
  return [
    ...Object.entries(plan.inUse ? whereabouts(plan.inUse) : {}).map(([name, value]) => ({
      path: ['env', name],
      value,
    })),
    ...itemsOf(plan.moved, 'variable')
      .filter(({ name }) => merged.env?.[name] === undefined)
      .map(({ name, value, from }) => ({
        path: ['env', name],
        value,
        from,
        isSecret: secret.includes(name),
      })),
    // `path` only puts folders in front.
    ...(fresh.length > 0 ? [{ path: ['env', 'PATH'], value: [appended, ...fresh].join(':') }] : []),
  ];
}

// Each edit went in front of those before it.
function pathOf({ moved }: Plan, { merged, shared }: Config): Setting[] {
  const folders = itemsOf(moved, 'path')
    .toReversed()
    .flatMap(({ front, from }) => front.map((value) => ({ value, from })));
  return folders
    .filter(
      ({ value }, at) =>
        !merged.path?.includes(value) && folders.findIndex((one) => one.value === value) === at,
    )
    .map((one, at) => ({ ...one, path: ['path', (shared.settings.path?.length ?? 0) + at] }));
}

function aliasesOf({ moved }: Plan): Setting[] {
  return itemsOf(moved, 'alias').map(({ name, value, isSecret, from }) => ({
    path: ['aliases', name],
    value,
    isSecret,
    from,
  }));
}

/** Ours is on by default, and would take the place of the prompt that the user has today. */
function promptOf({ statements, moved, hasTheme }: Plan, { merged }: Config): Setting[] {
  const bringsTheme = hasTheme || itemsOf(moved, 'module').some(({ name }) => knownByName(name)?.theme);
  const isOursNew = bringsTheme || !statements.some(({ isBlock }) => isBlock);
  return merged.prompt === undefined && isOursNew ? [{ path: ['prompt'], value: false }] : [];
}

/** Puts each statement's comment above the first key that it became, where that key begins a line. */
function withComments(text: string, settings: Setting[]): string {
  const document = parse(text);
  return settings
    .filter(({ from }, at) => settings.findIndex((one) => one.from === from) === at)
    .map(({ path, from }) => ({ from, path, found: findNode(document, path) }))
    .filter(({ path, found }) => found.depth === path.length && !found.parent?.flow)
    .sort((a, b) => b.found.start - a.found.start)
    .reduce((result, { from, found }) => {
      const lineStart = result.lastIndexOf('\n', found.start) + 1;
      const indent = /^ */.exec(result.slice(lineStart))?.[0] ?? '';
      const lines = from ? `${from.comment}\n${commandsIn(from.code).remark}`.match(/#.*/g) : [];
      const comment = (lines ?? []).map((line) => `${indent}${line}\n`).join('');
      return result.slice(0, lineStart) + comment + result.slice(lineStart);
    }, text);
}

function functionFiles({ moved, shell }: Plan): Map<string, string> {
  const files = new Map<string, string>();
  for (const { portable, from } of itemsOf(moved, 'function')) {
    const file = join(configDir(), 'functions', `from-${shell}rc.${portable ? 'sh' : shell}`);
    files.set(
      file,
      `${files.get(file) ?? readRc(file)}\n${from.comment}${from.code.trimEnd()}\n`.trimStart(),
    );
  }
  return files;
}

/** A recording does not see the rc file, so what the parts read is a module before them. Also what must stay is copied. */
function settingsFile({ statements, inUse, shell }: Plan): Map<string, string> {
  const settings = itemsOf(statements, 'setting').map(({ from }) => from.comment + from.code);
  if (!inUse || settings.length === 0) return new Map();
  const file = join(configDir(), 'modules', `${inUse.framework.name}-settings.${shell}`);
  const start = existsSync(file)
    ? readRc(file)
    : `# What the parts of ${inUse.framework.name} read as they load.\n`;
  return new Map([[file, `${start}\n${settings.join('')}`]]);
}
