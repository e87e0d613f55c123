import type { ForExport } from '@myshell/lib/export-share';
import * as v from 'valibot';

export const settingsSchema = v.strictObject({
  env: v.optional(
    v.array(v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, 'expected the name of a variable'))),
    [],
  ),
  files: v.optional(v.array(v.pipe(v.string(), v.nonEmpty('expected a file or a folder'))), []),
});

export const forExport: ForExport<v.InferOutput<typeof settingsSchema>> = async ({ env, files }, root) => {
  const [{ gather }, { layOutScript }] = await Promise.all([
    import('./files/gather.js'),
    import('./files/script.js'),
  ]);
  const gathered = await gather(files);
  return {
    env,
    parts: { files: layOutScript(gathered, root) },
    watch: gathered.watch,
    warnings: gathered.warnings,
  };
};
