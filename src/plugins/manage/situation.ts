// The config, the lock and the plugins, as they stand now.
import { type Config, loadConfig } from '../../config/load.js';
import { didYouMean } from '../../lib/nearest.js';
import { UsageError } from '../../sdk/errors.js';
import { bundledPlugins, loadCatalogue, type Plugin } from '../catalogue.js';
import { type Declared, declaredIn, withLocks } from '../declared.js';

export class Situation {
  readonly config: Config = loadConfig();
  readonly plugins: Plugin[] = loadCatalogue(this.config).plugins;
  readonly declared: Declared[] = withLocks(declaredIn(this.config));

  /** The plugin of that name, or of that package. */
  plugin(name: string): Plugin {
    const found =
      this.plugins.find((one) => one.name === name) ?? this.plugins.find((one) => one.packageName === name);
    if (found) return found;
    const names = this.plugins.map((one) => one.name);
    throw new UsageError(
      `There is no plugin "${name}".${didYouMean(name, names) || ' See "myshell plugins".'}`,
    );
  }

  /** The names of the plugins that were typed, each once. */
  names(typed: string[]): string[] {
    return [...new Set(typed.map((name) => this.plugin(name).name))];
  }

  declaration(name: string): Declared | undefined {
    return this.declared.find((one) => one.name === name);
  }

  /** The bundled copy, even where another is in use. */
  bundled(name: string): Plugin | undefined {
    return bundledPlugins().find((one) => one.name === name);
  }
}
