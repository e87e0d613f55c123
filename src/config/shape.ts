// Questions about the structure of a valibot schema. Another library's schema simply has none.
export type KeyPath = (string | number)[];

interface Shape {
  type?: string;
  entries?: Record<string, Shape>;
  wrapped?: Shape;
  item?: Shape;
  value?: Shape;
  options?: unknown[];
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(value: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>(
    (inner, key) =>
      typeof inner === 'object' && inner && Object.hasOwn(inner, key) ? Reflect.get(inner, key) : undefined,
    value,
  );
}

function alternatives(shape: Shape | undefined): Shape[] {
  if (shape?.wrapped) return alternatives(shape.wrapped);
  if (shape?.type === 'union' || shape?.type === 'variant')
    return (shape.options as Shape[]).flatMap(alternatives);
  return shape ? [shape] : [];
}

function shapesAt(schema: object, path: KeyPath): Shape[] {
  return path.reduce(
    (shapes, key) =>
      shapes.flatMap((shape) => alternatives(shape.entries?.[key] ?? shape.item ?? shape.value)),
    alternatives(schema),
  );
}

/** The keys that the map at this path may hold, where they are fixed. */
export function keysAt(schema: object, path: KeyPath): string[] {
  return shapesAt(schema, path).flatMap((shape) => Object.keys(shape.entries ?? {}));
}

/** The kinds of value that this path may hold: `string`, `array`, `record` and so on. */
export function typesAt(schema: object, path: KeyPath): string[] {
  return shapesAt(schema, path).flatMap((shape) => shape.type ?? []);
}

/** Where a list stands in the place of a map. valibot would take its numbers for names. */
export function listsForMaps(schema: object, value: unknown, path: KeyPath = []): KeyPath[] {
  if (isMap(value))
    return Object.entries(value).flatMap(([key, inner]) => listsForMaps(schema, inner, [...path, key]));
  if (!Array.isArray(value) || value.length === 0) return [];
  const types = typesAt(schema, path);
  return types.includes('record') && !types.includes('array') ? [path] : [];
}

function respelled(word: string, choices: unknown[]): string {
  const clean = word.trim().toLowerCase();
  return choices.map(String).find((choice) => choice.toLowerCase() === clean) ?? word;
}

/** A path with its fixed keys spelled as the schema spells them. */
export function respellPath(schema: object, path: KeyPath): KeyPath {
  return path.reduce<KeyPath>(
    (done, key) => [...done, typeof key === 'string' ? respelled(key, keysAt(schema, done)) : key],
    [],
  );
}

/** Mends letter case and stray spaces in the fixed keys and words of a value. */
export function respell(schema: object, value: unknown, path: KeyPath = []): unknown {
  if (Array.isArray(value)) return value.map((item, index) => respell(schema, item, [...path, index]));
  if (typeof value === 'string') {
    return respelled(
      value,
      shapesAt(schema, path).flatMap((shape) => shape.options ?? []),
    );
  }
  if (!isMap(value)) return value;
  const keys = keysAt(schema, path);
  return Object.fromEntries(
    Object.entries(value).map(([typed, inner]) => {
      const key = respelled(typed, keys);
      // Two spellings of one key: the odd one stays, and is reported.
      return [key !== typed && key in value ? typed : key, respell(schema, inner, [...path, key])];
    }),
  );
}
