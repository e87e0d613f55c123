import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'node:util';
import { Config, type Interfaces } from '@oclif/core';
import { UsageError } from './errors.js';
import type { Host } from './host.js';

type Settings = Record<string, unknown>;

/** A Host that keeps its settings in the given object and its folders under `root`. */
export function testHost(
  settings: Settings = {},
  root: string = mkdtempSync(join(tmpdir(), 'myshell-')),
): Host {
  return {
    dirs: { config: join(root, 'config'), data: join(root, 'data'), state: join(root, 'state') },
    async settings(schema) {
      const result = await schema['~standard'].validate(settings);
      if (result.issues) throw new UsageError(result.issues[0]?.message);
      return result.value;
    },
    saveSetting(key, value) {
      store(settings, typeof key === 'string' ? key.split('.') : key, value);
      return Promise.resolve();
    },
  };
}

function store(settings: Settings, [key = '', ...rest]: string[], value: unknown): void {
  if (rest.length > 0) store((settings[key] ??= {}) as Settings, rest, value);
  else if (value === undefined) Reflect.deleteProperty(settings, key);
  else settings[key] = value;
}

interface Runnable<T> {
  new (
    argv: string[],
    config: Config,
  ): { run(): Promise<T>; log(message?: string): void; jsonEnabled(): boolean };
}

/** Runs a command in this process. Gives what it printed and what it returned; what it throws is thrown. */
export async function runCommand<T>(
  command: Runnable<T>,
  argv: string[] = [],
  host: Host = testHost(),
): Promise<{ stdout: string; result: T }> {
  const pjson = { name: 'myshell', version: '1.0.0', oclif: {} } as Interfaces.PJSON;
  const options = { root: host.dirs.data, pjson, userPlugins: false, host };
  const instance = new command(argv, await Config.load(options));
  let stdout = '';
  const print = (text: string): void => {
    stdout += `${text}\n`;
  };
  Object.assign(instance, {
    log: (message = '', ...values: unknown[]) => {
      if (!instance.jsonEnabled()) print(format(message, ...values));
    },
    logJson: (json: unknown) => print(typeof json === 'string' ? json : JSON.stringify(json, undefined, 2)),
  });
  const result = await (instance as unknown as { _run(): Promise<T> })._run();
  return { stdout, result };
}
