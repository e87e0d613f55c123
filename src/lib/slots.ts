// Shell files are templates: a word such as @HEAD@ is a slot.

export type Slots = Record<string, string>;

const SLOT = /^[ \t]*@([A-Z_]+)@\n|@([A-Z_]+)@/gm;

/** A slot that has a line to itself takes that line along when it is empty. */
export function fillSlots(text: string, slots: Slots): string {
  return text.replace(SLOT, (found, alone: string | undefined, inline: string | undefined) => {
    const name = alone ?? inline ?? '';
    const value = slots[name];
    if (value === undefined) throw new Error(`The slot @${name}@ is not filled.`);
    return value && found.replace(`@${name}@`, () => value);
  });
}

/** bash takes time to skip comments, and the files under shell/ are the place to read them. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(#.*)?\n/gm, '');
}
