import * as v from 'valibot';

const list = v.pipe(
  v.union([v.string(), v.array(v.string())]),
  v.transform((value) => [value].flat().map((entry) => entry.trim())),
);

export const settingsSchema = v.strictObject({
  lists: v.optional(v.record(v.string(), list), {}),
  expiryDays: v.optional(v.pipe(v.number(), v.minValue(0, 'expected 0 or more days')), 14),
});
