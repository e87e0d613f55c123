import { Args, Flags } from '@oclif/core';
import { changeConfig } from '../config/change.js';
import { effectiveSettings } from '../config/effective.js';
import { type Config, loadConfig } from '../config/load.js';
import { isMap } from '../config/shape.js';
import { planInit } from '../init/plan.js';
import { BUNDLED_THEMES, DEFAULT_THEME, listThemes, readTheme, type Theme } from '../init/prompt/themes.js';
import { explainSegments, previewShell, previewThemes } from '../inspect/prompt.js';
import { hasColor, paint } from '../lib/color.js';
import { messageOf } from '../lib/errors.js';
import { tildify } from '../lib/home.js';
import { didYouMean } from '../lib/nearest.js';
import { table } from '../lib/table.js';
import { printable } from '../lib/text.js';
import { warn } from '../lib/warn.js';
import { Command } from '../sdk/command.js';
import { UsageError } from '../sdk/errors.js';

export default class Prompt extends Command {
  static override summary = 'Show the themes of the prompt as they would look here, or pick one';
  static override enableJsonFlag = true;
  static override args = { theme: Args.string({ description: 'The theme to pick' }) };
  static override flags = {
    explain: Flags.boolean({
      summary: 'Say what each segment shows here and what it costs, and pick nothing',
    }),
  };
  static override examples = ['myshell prompt', 'myshell prompt lean', 'myshell prompt --explain'];
  static override suggestions = BUNDLED_THEMES;

  async run(): Promise<object> {
    const { args, flags } = await this.parse(Prompt);
    const theme = args.theme === undefined ? undefined : findTheme(args.theme.trim());
    if (flags.explain) return this.explainCosts(theme?.name);
    return theme ? this.choose(theme) : this.show();
  }

  private async show(): Promise<object> {
    const config = loadConfig();
    const current = themeOf(config);
    const names = listThemes()
      .filter(isReadable)
      .map(({ name }) => name);
    const columns = (process.stdout.isTTY && process.stdout.columns) || 80;
    const prompts = await previewThemes(planInit(config), names, columns, hasColor() && !this.jsonEnabled());
    for (const [index, name] of names.entries())
      this.log(`${paint('bold', name)}${name === current ? ' (in use)' : ''}\n${prompts[index] ?? ''}\n`);
    this.log('Pick one with "myshell prompt NAME". powerline needs a Nerd Font.');
    return { theme: current ?? null, themes: names.map((name, index) => ({ name, prompt: prompts[index] })) };
  }

  private async choose(theme: Theme): Promise<object> {
    readTheme(theme);
    const { name } = theme;
    let file = '';
    await changeConfig((draft) => {
      // The local file would hide a change to the shared one.
      const { prompt } = draft.config.local.settings;
      const layer = prompt === false || (isMap(prompt) && prompt.theme) ? 'config_local' : 'config';
      const isSwitch =
        typeof draft.config[layer === 'config' ? 'shared' : 'local'].settings.prompt === 'boolean';
      file = draft.edit(layer, [isSwitch ? [['prompt'], { theme: name }] : [['prompt', 'theme'], name]]);
    });
    this.log(`The theme is now ${name}, in ${tildify(file)}.`);
    const config = loadConfig();
    const { prompt } = effectiveSettings(config);
    if (themeOf(config) !== name) warn('On this host, an entry of "hosts" wins over that.');
    else if (isMap(prompt) && prompt.left)
      warn(
        'Your own prompt.left wins over the theme\'s. To drop it, run "myshell config unset prompt.left".',
      );
    return { theme: name, file };
  }

  private async explainCosts(named: string | undefined): Promise<object> {
    const config = loadConfig();
    const theme = named ?? themeOf(config) ?? DEFAULT_THEME;
    const segments = await explainSegments(planInit(config), theme);
    const rows = segments.map(({ name, about, value, ms, backgroundMs }) => [
      name,
      printable(value) || paint('dim', '-'),
      ms.toFixed(2),
      printable(about) +
        (backgroundMs === undefined ? '' : ` (and ${Math.round(backgroundMs)} ms in the background)`),
    ]);
    this.log(table(rows, { header: ['segment', 'here', 'ms', 'shows'], right: [2] }).join('\n'));
    const ms = segments.reduce((sum, one) => sum + one.ms, 0);
    this.log(`\nThe segments of ${theme} take ${ms.toFixed(2)} ms at each prompt, in ${previewShell()}.`);
    return { theme, shell: previewShell(), ms, segments };
  }
}

/** Undefined where the prompt is off. */
function themeOf(config: Config): string | undefined {
  const { prompt } = effectiveSettings(config);
  return isMap(prompt) ? (prompt.theme ?? DEFAULT_THEME) : undefined;
}

function findTheme(name: string): Theme {
  const themes = listThemes();
  const theme =
    themes.find((one) => one.name === name) ?? themes.find((one) => one.name === name.toLowerCase());
  if (theme) return theme;
  const names = themes.map((one) => one.name);
  throw new UsageError(
    `There is no theme "${printable(name)}".${didYouMean(name, names) || ` The themes are ${names.join(', ')}.`}`,
  );
}

function isReadable(theme: Theme): boolean {
  try {
    readTheme(theme);
    return true;
  } catch (error) {
    warn(messageOf(error));
    return false;
  }
}
