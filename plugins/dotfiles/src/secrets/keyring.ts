// Secrets are encrypted to one age identity. A remote holds that identity sealed with the passphrase, and
// a host that has opened it once keeps it here. A key's id is the digest of its sealed form.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '@myshell/lib/atomic';
import { digest } from '@myshell/lib/digest';
import { messageOf, unlessMissing } from '@myshell/lib/errors';
import { Failure } from '@myshell/sdk';

const TRIES = 3;

export interface Passphrases {
  /** From the environment. */
  given?: string | undefined;
  /** Asks the user, where there is a terminal. An empty answer declines. */
  ask?: ((question: string) => Promise<string>) | undefined;
  /** The base-2 logarithm of scrypt's cost. By default it is age's own. */
  workFactor?: number;
}

export class Keyring {
  /** Whether a passphrase was tried, and did not open the key. */
  wasRefused = false;
  /** Whether the user was asked, and gave none. */
  wasDeclined = false;
  private readonly opened = new Map<string, string>();

  constructor(
    private readonly dir: string,
    private readonly passphrases: Passphrases,
    private readonly dryRun: boolean,
  ) {}

  ids(): string[] {
    const files = unlessMissing(() => readdirSync(this.dir)) ?? [];
    const stored = files.filter((file) => file.endsWith('.txt')).map((file) => file.slice(0, -'.txt'.length));
    return [...new Set([...stored, ...this.opened.keys()])];
  }

  has(id: string): boolean {
    return this.opened.has(id) || existsSync(join(this.dir, `${id}.txt`));
  }

  sealed(id: string): Buffer {
    return readFileSync(join(this.dir, `${id}.age`));
  }

  /** Gives whether this host has the key, or has got it now. */
  async unlock(id: string, readSealed: () => Promise<Buffer>, mayAsk: boolean): Promise<boolean> {
    if (this.has(id)) return true;
    const { given, ask } = this.passphrases;
    if (this.wasRefused || this.wasDeclined || !(given ?? (mayAsk && ask))) return false;
    const sealed = await readSealed();
    for (let tries = 0; tries < (given ? 1 : TRIES); tries++) {
      const question = `${tries > 0 ? 'That is not it. ' : ''}Passphrase of the secrets (Enter skips them): `;
      const passphrase = given ?? (await ask?.(question));
      if (!passphrase) return !(this.wasDeclined = true);
      const decrypter = new (await import('age-encryption')).Decrypter();
      decrypter.addPassphrase(passphrase);
      const identity = await decrypter.decrypt(sealed, 'text').catch(() => undefined);
      if (identity) return Boolean(this.save(sealed, identity));
    }
    return !(this.wasRefused = true);
  }

  /** Makes the first key. Gives its id, or undefined where no passphrase is to be had. */
  async create(): Promise<string | undefined> {
    const passphrase = this.passphrases.given ?? (await this.askForNew());
    if (!passphrase) return undefined;
    const { Encrypter, generateX25519Identity } = await import('age-encryption');
    const identity = `${await generateX25519Identity()}\n`;
    const encrypter = new Encrypter();
    encrypter.setPassphrase(passphrase);
    if (this.passphrases.workFactor) encrypter.setScryptWorkFactor(this.passphrases.workFactor);
    return this.save(Buffer.from(await encrypter.encrypt(identity)), identity);
  }

  async encrypt(id: string, content: Buffer): Promise<Buffer> {
    const { Encrypter, identityToRecipient } = await import('age-encryption');
    const encrypter = new Encrypter();
    encrypter.addRecipient(await identityToRecipient(this.identity(id)));
    return Buffer.from(await encrypter.encrypt(content));
  }

  /** Tries every key that this host has. `name` is for the error. */
  async decrypt(content: Buffer, name: string): Promise<Buffer> {
    const decrypter = new (await import('age-encryption')).Decrypter();
    for (const id of this.ids()) decrypter.addIdentity(this.identity(id));
    try {
      return Buffer.from(await decrypter.decrypt(content));
    } catch (error) {
      throw new Failure(
        `The remote's ${name} cannot be decrypted, so nothing was changed: ${messageOf(error)}.`,
      );
    }
  }

  private identity(id: string): string {
    const text = this.opened.get(id) ?? readFileSync(join(this.dir, `${id}.txt`), 'utf8');
    return /^AGE-SECRET-KEY-\S+/m.exec(text)?.[0] ?? '';
  }

  private async askForNew(): Promise<string | undefined> {
    const { ask } = this.passphrases;
    for (let tries = 0; ask && tries < TRIES; tries++) {
      const start = tries > 0 ? 'They differ. ' : '';
      const first = await ask(`${start}Choose a passphrase for your secrets. A new host needs it once: `);
      if (!first || first === (await ask('Once more: '))) return first;
    }
    return undefined;
  }

  private save(sealed: Buffer, identity: string): string {
    const id = digest(sealed);
    this.opened.set(id, identity);
    if (this.dryRun) return id;
    mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    writeAtomic(join(this.dir, `${id}.age`), sealed, { mode: 0o600 });
    writeAtomic(join(this.dir, `${id}.txt`), identity, { mode: 0o600 });
    return id;
  }
}
