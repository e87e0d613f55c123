import * as v from 'valibot';

export const settingsSchema = v.strictObject({
  remote: v.optional(v.pipe(v.string(), v.nonEmpty('expected a remote'))),
  outside: v.optional(v.array(v.string()), []),
  vars: v.nullish(v.record(v.string(), v.unknown()), {}),
});
