import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';

/** Writes the config's JSON Schema, for editors. */
export async function writeSchema() {
  const outfile = resolve('dist/schema.js');
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' };
  await build({ entryPoints: ['src/config/schema.ts'], outfile, ...options });
  const { configSchema } = await import(pathToFileURL(outfile));
  rmSync(outfile);
  // Checks that are functions have no JSON form; myshell still makes them.
  const schema = { title: 'myshell config', ...toJsonSchema(configSchema, { errorMode: 'ignore' }) };
  writeFileSync('dist/config.schema.json', `${JSON.stringify(schema, undefined, 2)}\n`);
}
