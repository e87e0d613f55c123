// What the schemas of all keys are made of.
import * as v from 'valibot';

export type Key<T extends v.GenericSchema> = v.NullishSchema<
  v.SchemaWithPipe<readonly [T, v.DescriptionAction<v.InferOutput<T>, string>]>,
  undefined
>;

/** A key that may be left out, or be null to remove what an earlier layer set. */
export function key<T extends v.GenericSchema>(schema: T, description: string): Key<T> {
  return v.nullish(v.pipe(schema, v.description<v.InferOutput<T>, string>(description)));
}

export const text = v.pipe(v.string(), v.regex(/^[^\0]*$/, 'a NUL character cannot be passed to a shell'));
export const word = v.pipe(text, v.nonEmpty('expected some text'));
export const words = v.array(word);
export const choices = v.pipe(words, v.nonEmpty('expected a command'));
