import { Writable } from 'node:stream';
import { codeOf, messageOf } from '../errors.js';
import { Client, FTPError } from 'basic-ftp';
import { hostOf, type Login, percentDecode, percentEncode } from '../net/url.js';
import { cutShort, Fault, networkFault, Redirect, stalled } from './fault.js';
import { isSameVersion, type Reply, type Request, type Transport, type Version } from './transport.js';

export interface FtpEntry {
  name: Buffer;
  kind: 'file' | 'folder' | 'link';
  /** Where a link points, if the server tells. */
  link?: Buffer;
}

interface Session {
  client: Client;
  /** The folder that the login led to, where the path of a URL begins. */
  home: string;
}

// Names are bytes, and Latin-1 carries any byte unchanged.
const BYTES = 'latin1';

export class Ftp implements Transport {
  readonly #clients = new Set<Client>();
  readonly #idle = new Map<string, Session[]>();

  constructor(private readonly timeout: number) {}

  async open(request: Request): Promise<Reply> {
    const { url, resume } = request;
    const reply = { url: url.href, type: '', unchanged: false, offset: 0, discard: () => undefined };
    if (url.pathname.endsWith('/')) {
      const page = indexPage(await this.list(request));
      const read: Reply['read'] = (use) => Promise.resolve(page).then(use);
      return { ...reply, type: 'text/html', version: { size: page.length }, read };
    }
    const { version, offset } = await this.#use(request, async (client, path) => {
      const version = await versionOf(client, path, url);
      const resumes = resume && isSameVersion(resume.version, version) && (await succeeds(client, 'REST 0'));
      return { version, offset: resumes ? resume.offset : 0 };
    });
    return { ...reply, version, offset, read: (use) => this.#retrieve(request, offset, use) };
  }

  list(request: Request): Promise<FtpEntry[]> {
    return this.#use(request, async (client, path) => {
      // LIST would take a name as a pattern, and shows a folder that is missing as an empty one.
      await client.cd(path);
      const entries = (await client.list()).filter(({ name }) => name !== '.' && name !== '..');
      return entries.map(({ name, link, isDirectory, isSymbolicLink }) => ({
        name: Buffer.from(name, BYTES),
        kind: isDirectory ? 'folder' : isSymbolicLink ? 'link' : 'file',
        link: link ? Buffer.from(link, BYTES) : undefined,
      }));
    });
  }

  close(): void {
    for (const client of this.#clients) client.close();
  }

  async #retrieve(request: Request, offset: number, use: (piece: Buffer) => void): Promise<void> {
    let refused: Error | undefined;
    const sink = new Writable({
      write(piece: Buffer, _encoding, done): void {
        try {
          use(piece);
        } catch (error) {
          refused = error as Error;
        }
        done(refused);
      },
    });
    await this.#use(request, (client, path) => client.downloadTo(sink, path, offset)).catch(
      (error: unknown) => {
        throw refused ?? error;
      },
    );
  }

  /** Runs work on an idle connection, or on a new one. */
  async #use<T>({ url, login }: Request, work: (client: Client, path: string) => Promise<T>): Promise<T> {
    const path = percentDecode(url.pathname.slice(1)).toString(BYTES);
    if (/[\r\n\0]/.test(path)) throw new Fault('FTP cannot carry a line break in a name');
    const account = `${login?.user ?? ''}@${url.host}`;
    let session = this.#idle.get(account)?.pop();
    try {
      if (!session || session.client.closed) session = await this.#logIn(url, login);
      if (!this.#idle.has(account)) this.#idle.set(account, []);
      return await work(session.client, path.startsWith('/') ? path : `${session.home}/${path}`);
    } catch (error) {
      const fault = this.#explain(error, this.#idle.has(account));
      if (fault.details.transient) session?.client.close();
      throw fault;
    } finally {
      if (session && !session.client.closed) this.#idle.get(account)?.push(session);
      else if (session) this.#clients.delete(session.client);
    }
  }

  async #logIn(url: URL, login: Login = { user: 'anonymous', password: 'anonymous@' }): Promise<Session> {
    const client = new Client(this.timeout);
    this.#clients.add(client);
    try {
      await client.access({ host: hostOf(url), port: Number(url.port || 21), ...login });
      client.ftp.encoding = BYTES;
      return { client, home: (await client.pwd()).replace(/\/$/, '') };
    } catch (error) {
      client.close();
      this.#clients.delete(client);
      // The server's own words may repeat the user's name.
      throw error instanceof FTPError && error.code >= 500 ? new Fault('the FTP login was refused') : error;
    }
  }

  #explain(error: unknown, wasUp: boolean): Fault {
    if (error instanceof FTPError) {
      const details = { transient: error.code < 500, status: error.code === 550 ? 404 : undefined };
      return new Fault(`FTP ${error.message.split('\n').at(-1)?.replace(/\.$/, '') ?? ''}`, details);
    }
    if (messageOf(error).includes('Timeout')) return stalled(this.timeout);
    if (/closed|FIN packet/.test(messageOf(error)) && !codeOf(error)) return cutShort();
    return networkFault(error, wasUp);
  }
}

async function versionOf(client: Client, path: string, url: URL): Promise<Version> {
  const unlessRefused = (error: unknown): undefined => {
    if (error instanceof FTPError && error.code >= 500) return undefined;
    throw error;
  };
  const size = await client.size(path).catch(async (error: unknown) => {
    unlessRefused(error);
    if (await succeeds(client, `CWD ${path}`)) throw new Redirect(new URL(`${url.pathname}/`, url));
    if ((error as FTPError).code === 550) throw new Fault('FTP 550 No such file', { status: 404 });
    return undefined;
  });
  return { size, modified: (await client.lastMod(path).catch(unlessRefused))?.getTime() };
}

async function succeeds(client: Client, command: string): Promise<boolean> {
  return (await client.sendIgnoringError(command)).code < 400;
}

/** A folder as a web server would show it. */
function indexPage(entries: FtpEntry[]): Buffer {
  const links = entries.map(({ name, kind }) => percentEncode(name) + (kind === 'folder' ? '/' : ''));
  return Buffer.from(links.map((link) => `<a href="${link}">${link}</a>\n`).join(''));
}
