// --out: a file for each host's stdout, and one that ends in .err for its stderr, written as they come.
import { appendFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from '@myshell/lib/hosts/address';
import { fileNames } from '../hosts/file-names.js';
import type { Stream } from '../run/capture.js';

export class OutputFolder {
  readonly #nameOf: (host: Host) => string;
  readonly #written = new Map<Host, Set<string>>();

  /** `known` are all hosts that there are, so that a file's name does not depend on the pattern. */
  constructor(
    private readonly dir: string,
    known: Host[],
  ) {
    this.#nameOf = fileNames(known);
  }

  /** The files that a run on these hosts would replace. */
  existing(hosts: Host[]): string[] {
    return hosts.flatMap((host) => Object.values(this.#paths(host))).filter((file) => existsSync(file));
  }

  make(): void {
    mkdirSync(this.dir, { recursive: true });
  }

  /** A host's old files stay until its first write, so one that is not reached keeps them. */
  write(host: Host, stream: Stream, bytes: Buffer): void {
    const paths = this.#paths(host);
    if (!this.#written.has(host)) {
      writeFileSync(paths.stdout, '');
      rmSync(paths.stderr, { force: true });
      this.#written.set(host, new Set([paths.stdout]));
    }
    if (bytes.length === 0) return;
    appendFileSync(paths[stream], bytes);
    this.#written.get(host)?.add(paths[stream]);
  }

  filesOf(host: Host): string[] {
    return [...(this.#written.get(host) ?? [])];
  }

  #paths(host: Host): Record<Stream, string> {
    const file = join(this.dir, this.#nameOf(host));
    return { stdout: file, stderr: `${file}.err` };
  }
}
