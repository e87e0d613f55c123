// chezmoi keeps a file off a host by a condition in .chezmoiignore, or by a template that gives nothing.
// To find the hosts that a file is for, those are rendered as for each kind of host that they tell apart.
import { messageOf } from '@myshell/lib/errors';
import picomatch from 'picomatch';
import { ancestors } from '../../names.js';
import { render } from '../../templates/liquid.js';
import { varName } from './expression.js';
import { toLiquid, topLevelParts } from './template.js';

type Names = Record<string, unknown>;

const SYSTEMS = ['linux', 'darwin'];
const OTHER_HOST = 'any other host';

export class Hosts {
  /** Why parts of the ignore list were not applied. */
  readonly faults = new Set<string>();
  private readonly named: string[];
  private readonly ignoring = new Map<string, (name: string) => boolean>();

  constructor(
    private readonly ignoreList: string,
    private readonly names: Names,
  ) {
    this.named = [
      ...new Set([...ignoreList.matchAll(/\.chezmoi\.hostname +"([\w-]+)"/g)].map(([, host = '']) => host)),
    ];
  }

  /** The patterns of the hosts that get a file. Undefined among them stands for all hosts. */
  patternsFor(name: string, template: Buffer | undefined): (string | undefined)[] {
    const gets = (os: string, host: string): boolean =>
      !this.isIgnored(name, os, host) && !(template && this.isBlank(template, os));
    const systems = SYSTEMS.filter((os) => gets(os, OTHER_HOST));
    for (const host of this.named)
      if (systems.some((os) => !gets(os, host))) this.faults.add(`no pattern says "all hosts but ${host}"`);
    if (systems.length === SYSTEMS.length) return [undefined];
    const hosts = this.named.filter((host) => SYSTEMS.some((os) => !systems.includes(os) && gets(os, host)));
    return [...systems.map((os) => `os:${os}`), ...hosts];
  }

  /** Whether the list names it outside any condition. */
  isAlwaysIgnored(name: string): boolean {
    const plainParts = topLevelParts(this.ignoreList).filter((part) => !part.includes('{{'));
    return [name, ...ancestors(name)].some(this.testFor(plainParts, {}));
  }

  /** Whether the list uses a key of chezmoi's data. */
  dependsOn(key: string): boolean {
    const keys = this.ignoreList
      .match(/\{\{[^]*?\}\}/g)
      ?.join()
      .match(/(?<=[\s({$]\.)\w+/g);
    return keys?.map(varName).includes(key) ?? false;
  }

  // One that names a host may give that host something.
  private isBlank(template: Buffer, os: string): boolean {
    try {
      return (
        !/\{%[^%]*\b(host|user|distro|go_arch)\b/.test(template.toString()) &&
        render(template, { ...this.names, os })
          .toString()
          .trim() === ''
      );
    } catch {
      return false;
    }
  }

  private isIgnored(name: string, os: string, host: string): boolean {
    const key = `${os} ${host}`;
    const test =
      this.ignoring.get(key) ?? this.testFor(topLevelParts(this.ignoreList), { ...this.names, os, host });
    this.ignoring.set(key, test);
    return [name, ...ancestors(name)].some(test);
  }

  private testFor(parts: string[], names: Names): (name: string) => boolean {
    const rendered = parts.map((part) => {
      try {
        return render(Buffer.from(toLiquid(part)), names).toString();
      } catch (error) {
        this.faults.add(messageOf(error).replace(/^line \d+: /, ''));
        return '';
      }
    });
    const lines = rendered
      .join('\n')
      .split('\n')
      .map((line) =>
        line
          .replace(/(^|\s)#.*/, '')
          .trim()
          .replace(/\/$/, ''),
      );
    const matching = (globs: string[]): ((name: string) => boolean) =>
      picomatch(globs.filter(Boolean), { dot: true });
    const isListed = matching(lines.filter((line) => !line.startsWith('!')));
    const isExcepted = matching(lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1)));
    return (name) => isListed(name) && !isExcepted(name);
  }
}
