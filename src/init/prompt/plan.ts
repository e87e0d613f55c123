// What the prompt is made from, as plain data.
import { parseColor } from '../../config/colors.js';
import { hostColorFiles, readHostColor } from '../../config/host-color.js';
import { type Case, casesOf, valueHere } from '../../config/hosts.js';
import { type Config, PROMPT_DEFAULTS } from '../../config/load.js';
import { type Segment, SEGMENTS } from '../../config/schema.js';
import { isMap } from '../../config/shape.js';
import { didYouMean } from '../../lib/nearest.js';
import { watchPath, type WatchedPath } from '../../lib/watch.js';
import type { Recordings } from '../../modules/all.js';
import { isPromptSwitchedOn } from '../../modules/theme.js';
import type { Plugin } from '../../plugins/catalogue.js';
import type { ShellSources } from '../shell-sources.js';
import { declaredSegments } from './declared.js';
import { flatCases, inPrompt, Layers } from './layers.js';
import { type Layout, planLayout } from './plan-layout.js';
import { DEFAULT_THEME, listThemes, type Look, ownThemesDir, readTheme } from './themes.js';

const CLASSIC_SEGMENTS = ['user', 'host', 'dir', ...SEGMENTS, 'char'];

export interface Prompt {
  enabled: Case<boolean>[];
  /** SGR parameters, or `auto`. */
  color: Case<string>[];
  git: Case<string>[];
  /** What follows the directory, where there is no layout. */
  segments: Case<Segment[]>[];
  /** Absent for the classic prompt with no other key set, which has much shorter code. */
  layout?: Layout;
  watch: WatchedPath[];
  warnings: string[];
}

export interface PromptInputs {
  config: Config;
  sources: ShellSources;
  plugins: Plugin[];
  modules: Recordings;
}

/** With `theme`, it is the layout that this theme would give. */
export function planPrompt(inputs: PromptInputs, colorFiles = hostColorFiles(), theme?: string): Prompt {
  const { config, sources, plugins } = inputs;
  const names = theme
    ? [{ value: theme }]
    : casesOf(
        config,
        inPrompt((prompt) => prompt.theme),
      );
  const isClassic = !theme && isPlainClassic(config, names);
  const watch = colorFiles.map(({ file }) => watchPath(file));
  const themes = isClassic ? undefined : loadThemes(names);
  const layers = new Layers(config, themes?.looks ?? [{ value: {} }]);
  const layout = themes && planLayout(layers, declaredSegments(sources, plugins), themes.classic);
  const rival = rivalModule(inputs);
  return {
    enabled: rival ? [{ value: false }] : planEnabled(config),
    color: planColor(layers, colorFiles),
    git: layers.cases<string>(
      inPrompt(({ git }) => git),
      PROMPT_DEFAULTS.git,
    ),
    segments: layers.cases(
      inPrompt(({ segments }) => segments),
      PROMPT_DEFAULTS.segments,
    ),
    layout,
    // A folder that appears shows in the time of the config dir.
    watch: [
      ...watch,
      ...[watchPath(ownThemesDir())].filter(({ modified }) => modified),
      ...(themes?.watch ?? []),
    ],
    warnings: [...(themes?.warnings ?? []), ...(layout?.warnings ?? []), ...(rival ? [givenWay(rival)] : [])],
  };
}

function planEnabled(config: Config): Case<boolean>[] {
  const cases = casesOf(config, ({ prompt }) => (prompt === undefined ? undefined : prompt !== false));
  return cases.map(({ pattern, value }) => ({ pattern, value: value ?? true }));
}

function planColor(layers: Layers, colorFiles: ReturnType<typeof hostColorFiles>): Case<string>[] {
  const fromFiles = colorFiles.flatMap(({ file, host }) => {
    const value = readHostColor(file);
    return value === undefined ? [] : [{ pattern: host, value }];
  });
  const fromKeys = layers.cases(
    inPrompt(({ hostColor }) => hostColor),
    PROMPT_DEFAULTS.hostColor,
  );
  return [...fromFiles, ...fromKeys].map(({ pattern, value }) => ({
    pattern,
    value: parseColor(value ?? 'auto') ?? 'auto',
  }));
}

/** Whether these themes are all the bundled classic, and no key of the config changes its look. */
export function isPlainClassic(config: Config, themes: Case<string>[]): boolean {
  const asksForMore = ({ prompt, segments }: Look): boolean =>
    Object.keys(segments ?? {}).some((name) => CLASSIC_SEGMENTS.includes(name)) ||
    (isMap(prompt) && Boolean(prompt.left ?? prompt.right)) ||
    (isMap(prompt) && [prompt.transient, prompt.icons, prompt.powerline].includes(true));
  return (
    themes.every(({ value }) => (value ?? DEFAULT_THEME) === DEFAULT_THEME) &&
    !new Layers(config, []).all().some(asksForMore) &&
    !listThemes().some(({ name, isOwn }) => isOwn && name === DEFAULT_THEME)
  );
}

function loadThemes(
  names: Case<string>[],
): { looks: Case<Look>[]; classic: Look } & Pick<Prompt, 'watch' | 'warnings'> {
  const wanted = new Set([DEFAULT_THEME, ...names.flatMap(({ value }) => value ?? [])]);
  const all = listThemes();
  const used = all.filter(({ name }) => wanted.has(name));
  const watch = used.filter(({ isOwn }) => isOwn).map(({ file }) => watchPath(file));
  const read = new Map(used.map((theme) => [theme.name, readTheme(theme)]));
  const classic = read.get(DEFAULT_THEME)?.look ?? {};
  const unknown = [...wanted]
    .filter((name) => !read.has(name))
    .map(
      (name) =>
        `There is no theme ${name}, so the prompt is ${DEFAULT_THEME}.${didYouMean(
          name,
          all.map((one) => one.name),
        )}`,
    );
  return {
    looks: flatCases(names, (name) => [{ value: read.get(name ?? DEFAULT_THEME)?.look ?? classic }]),
    classic,
    watch,
    warnings: [...[...read.values()].flatMap(({ warnings }) => warnings), ...unknown],
  };
}

/** The name of a module that draws the prompt, where the config does not say whose it is to be. */
function rivalModule({ config, modules }: PromptInputs): string | undefined {
  if (isPromptSwitchedOn(config) || valueHere(planEnabled(config)) === false) return undefined;
  return Object.values(modules)
    .flat()
    .find((recording) => 'prompt' in recording && recording.prompt)?.name;
}

function givenWay(module: string): string {
  return `The module ${module} draws the prompt, so myshell's is off. For myshell's, run "myshell config set prompt true"; to keep it off, "myshell config set prompt false".`;
}
