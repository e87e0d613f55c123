// A plain file for all hosts is stored in a remote under its own name. Any other lies in the store, in a
// folder that says its form, so that `tar x` puts none of them where a program would read it:
//
//   .config/myshell/dotfiles.d/plain@work-*/.gitconfig
//   .config/myshell/dotfiles.d/template/.gitconfig
//   .config/myshell/dotfiles.d/secret@os:linux/.netrc
import { CONFIG } from '../names.js';

export const STORE = `${CONFIG}/dotfiles.d`;
/** The age identity that opens the secrets, itself encrypted with the passphrase. */
export const SEALED_KEY = `${STORE}/key.age`;

export interface Form {
  /** The pattern of the hosts that it is for. Without one it is the general version. */
  for?: string | undefined;
  template?: boolean | undefined;
  secret?: boolean | undefined;
}

const IN_STORE = /^\/(plain(?=@)|template|secret|secret-template)(?:@([^/]+))?\/(.+)$/s;

export function storedName(name: string, form: Form): string {
  const kind = [form.secret && 'secret', form.template && 'template'].filter(Boolean).join('-');
  if (form.for === undefined) return kind ? `${STORE}/${kind}/${name}` : name;
  return `${STORE}/${kind || 'plain'}@${form.for}/${name}`;
}

export function parseStored(stored: string): { name: string; form: Form } {
  const [, kind, pattern, name] =
    (stored.startsWith(STORE) && IN_STORE.exec(stored.slice(STORE.length))) || [];
  if (!kind || !name) return { name: stored, form: {} };
  return {
    name,
    form: { for: pattern, template: kind.endsWith('template'), secret: kind.startsWith('secret') },
  };
}

export function isInStore(stored: string): boolean {
  return stored === SEALED_KEY || parseStored(stored).name !== stored;
}

/** A slot holds one version of a file, in whichever form: the general one, or that for one pattern. */
export function slotOf(stored: string): string {
  const { name, form } = parseStored(stored);
  return storedName(name, { for: form.for });
}

/** `for work-*, template`, or undefined for a plain file for all hosts. */
export function describeForm(form: Form): string | undefined {
  const notes = [form.for && `for ${form.for}`, form.template && 'template', form.secret && 'encrypted'];
  return notes.filter(Boolean).join(', ') || undefined;
}
