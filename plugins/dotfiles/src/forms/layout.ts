// What the rules mean for one host: which version of each file is its own, and in what form that travels.
//
// Rules about forms are kept under stored names, so that hosts merge them as they do all others. One on
// `plain@PATTERN/NAME` gives those hosts their own NAME. One on `template/NAME` or `secret/NAME` is a mark.
import { isWithin, liveName, templateName } from '../names.js';
import { isTracked, ruleFor, type Rules } from '../rules.js';
import { closestFirst } from './patterns.js';
import { type Form, parseStored, storedName } from './stored.js';

export class Layout {
  /** What travels from this host, by its names here. */
  readonly here: Rules = new Map();
  /** The files that are made from a template. */
  readonly results = new Set<string>();
  private readonly patterns: string[];
  private readonly isPlain: boolean;

  constructor(
    readonly rules: Rules,
    host: string,
  ) {
    const parsed = [...rules].map(([stored, rule]) => ({ ...parseStored(stored), stored, rule }));
    const tracking = parsed.filter(({ form }) => !form.template && !form.secret);
    this.isPlain = parsed.every(({ name, stored }) => name === stored);
    this.patterns = closestFirst(new Set(tracking.flatMap(({ form }) => form.for ?? [])), host);

    for (const { name, form, rule } of tracking)
      if (form.for === this.patternOf(name)) this.here.set(name, rule);
    for (const { name } of parsed.filter(({ form }) => form.template)) {
      if (!this.formOf(name).template) continue;
      this.results.add(name);
      this.here.set(templateName(name), ruleFor(this.here, name) ?? 'forget');
    }
  }

  /** The pattern whose version this host has of a file. Undefined for the general version. */
  patternOf(name: string): string | undefined {
    return this.patterns.find((pattern) => ruleFor(this.rules, storedName(liveName(name), { for: pattern })));
  }

  formOf(name: string): Form {
    if (this.isPlain) return {};
    const pattern = this.patternOf(name);
    const mark = (form: Form): string => storedName(liveName(name), { for: pattern, ...form });
    return {
      for: pattern,
      template: this.rules.get(mark({ template: true })) === 'add',
      secret: isTracked(this.rules, mark({ secret: true })),
    };
  }

  /** The name under which this host's version is to be stored. */
  storedName(name: string): string {
    return storedName(liveName(name), this.formOf(name));
  }

  /** The name that holds this host's version in the rules. */
  slotOf(name: string): string {
    return storedName(liveName(name), { for: this.patternOf(name) });
  }

  /** The name here of what travels for a file: its template's, if it has one. */
  sourceOf(name: string): string {
    return this.results.has(name) ? templateName(name) : name;
  }

  /** The files and folders at and below a name that are marked as secrets. */
  secretsWithin(start: string): string[] {
    const marked = [...this.rules.keys()]
      .map(parseStored)
      .filter(({ name, form }) => form.secret && isWithin(name, start));
    return [start, ...marked.map(({ name }) => name)].filter((name) => this.formOf(name).secret);
  }
}
