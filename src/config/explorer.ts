// cosmiconfig searches the config dir, reads the files and follows `$import`. The loader here parses each file.
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { ExplorerSync } from 'cosmiconfig/dist/ExplorerSync.js';
import { followLinks } from '../lib/atomic.js';
import { messageOf } from '../lib/errors.js';
import { expandHome } from '../lib/home.js';
import { MIB } from '../lib/read.js';
import { watchPath, type WatchedPath } from '../lib/watch.js';
import { Failure } from '../sdk/errors.js';
import { exactText } from './encoding.js';
import { type ConfigFile, parseFile, problemIn } from './file.js';

export const CONFIG_LIMIT = MIB;
export const EXTENSIONS = ['.yaml', '.yml', '.json'];
const MOST_IMPORTS = 100;

/** What the loader gives. cosmiconfig joins the lists, with the imported files first, and we merge those. */
interface Loaded {
  $import: string[];
  files: ConfigFile[];
}

/** cosmiconfig would pass over a file that it may not read, wait on a pipe, and read any size. */
export function assertReadable(file: string): void {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Failure(`${file} is not a regular file.`);
  if (stats.size > CONFIG_LIMIT) throw new Failure(`${file} is larger than the limit of 1 MiB.`);
  accessSync(file, constants.R_OK);
}

/** Reads one layer's files. It gives them in the order in which they merge, each once. */
export class Explorer {
  /** The imported files, as they were before they were read. */
  readonly watch: WatchedPath[] = [];
  /** What each file imports, by their real paths. */
  private readonly imports = new Map<string, string[]>();

  /** From the file `NAME.yaml`, `.yml` or `.json` in `dir`. None where that is missing or empty. */
  search(dir: string, name: string): ConfigFile[] {
    const places = EXTENSIONS.map((extension) => name + extension);
    return distinct(filesOf(this.cosmiconfig(places).search(dir)));
  }

  /** From a file that is parsed already, and need not be on disk. */
  follow(main: ConfigFile): ConfigFile[] {
    const imported = this.importsOf(main).flatMap((file) => filesOf(this.cosmiconfig([]).load(file)));
    return distinct([...imported, main]);
  }

  // Not cosmiconfigSync(): that looks for its own settings in the current directory, and may run them.
  private cosmiconfig(searchPlaces: string[]): InstanceType<typeof ExplorerSync> {
    const loader = (file: string, content: string): Loaded => {
      // cosmiconfig takes every file for UTF-8.
      const parsed = parseFile(file, content.includes('\ufffd') ? exactText(readFileSync(file)) : content);
      return { $import: this.importsOf(parsed), files: [parsed] };
    };
    return new ExplorerSync({
      searchPlaces,
      searchStrategy: 'none',
      loaders: { default: loader },
      mergeImportArrays: true,
      // Else it would take only one key of a file that is called package.yaml.
      packageProp: [],
      transform: (found) => found,
    });
  }

  private importsOf(importer: ConfigFile): string[] {
    const own = followLinks(importer.file);
    const real: string[] = [];
    this.imports.set(own, real);
    return [importer.settings.$import ?? []].flat().flatMap((typed, index) => {
      const file = resolve(dirname(importer.file), expandHome(typed));
      try {
        if (!EXTENSIONS.includes(extname(file).toLowerCase()))
          throw new Error(`${typed} is no .yaml, .yml or .json file`);
        if (this.watch.push(watchPath(file)) > MOST_IMPORTS) throw new Error(`over ${MOST_IMPORTS} imports`);
        assertReadable(file);
        if (this.leadsTo(followLinks(file), own)) throw new Error(`${typed} leads back to this file`);
      } catch (error) {
        throw problemIn(importer, {
          path: ['$import', index],
          message: messageOf(error).replace(/\.?$/, '.'),
        });
      }
      real.push(followLinks(file));
      // cosmiconfig fails on an import that is empty.
      return readFileSync(file, 'utf8').trim() === '' ? [] : [file];
    });
  }

  private leadsTo(from: string, to: string): boolean {
    return from === to || (this.imports.get(from) ?? []).some((next) => this.leadsTo(next, to));
  }
}

function filesOf(result: { config: unknown } | null): ConfigFile[] {
  return (result?.config as Loaded | undefined)?.files ?? [];
}

// Two files may import the same one, whose `path` and `modules` would else come twice.
function distinct(files: ConfigFile[]): ConfigFile[] {
  const real = files.map(({ file }) => followLinks(file));
  return files.filter((_file, index) => real.indexOf(real[index] ?? '') === index);
}
