import { resolve } from 'node:path';
import { expandHome, tildify } from '@myshell/lib/home';
import { Args, Command, Flags, UsageError } from '@myshell/sdk';
import * as v from 'valibot';
import { settingsSchema, siteSchema } from '../../sites.js';

const repeatable = { multiple: true, multipleNonGreedy: true } as const;

export default class Add extends Command {
  static override summary = 'Write a site into the config';
  static override args = { name: Args.string({ description: 'What to call the site', required: true }) };
  static override flags = {
    host: Flags.string({
      summary: 'The server, or an alias of the ssh config',
      helpValue: 'HOST',
      required: true,
    }),
    user: Flags.string({ summary: 'The user there', helpValue: 'USER' }),
    port: Flags.integer({ summary: 'The port of ssh there', helpValue: 'PORT' }),
    remote: Flags.string({ summary: 'The folder there', helpValue: 'DIR', required: true }),
    local: Flags.string({ summary: 'The folder here', helpValue: 'DIR', default: '.' }),
    location: Flags.string({
      summary: 'An item that travels; by default all do',
      helpValue: 'PATH',
      ...repeatable,
    }),
    exclude: Flags.string({
      summary: 'A pattern of rsync for what never travels',
      helpValue: 'PATTERN',
      ...repeatable,
    }),
  };
  static override examples = [
    'sitesync add blog --host example.org --remote /var/www/blog --local ~/blog',
    'sitesync add shop --host shop --remote www --location .htaccess --location app/media --exclude "*.log"',
  ];

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Add);
    const { name } = args;
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name) || ['add', 'up', 'down'].includes(name))
      throw new UsageError(`Expected a word other than add, up and down as the name, but got "${name}".`);
    const { sites } = await this.host.settings(settingsSchema);
    if (Object.hasOwn(sites, name))
      throw new UsageError(`There is a site "${name}" already. Change it with "myshell config edit".`);

    const { host, user, port, remote, location: locations, exclude } = flags;
    const site = {
      host,
      user,
      port,
      local: tildify(resolve(expandHome(flags.local))),
      remote,
      locations,
      exclude,
    };
    const [issue] = v.safeParse(siteSchema, site).issues ?? [];
    if (issue) throw new UsageError(`${String(issue.path?.[0].key)}: ${issue.message}.`);
    const given = Object.entries(site).filter(([, value]) => value !== undefined);
    await this.host.saveSetting(['sites', name], Object.fromEntries(given));
    this.log(`Added ${name}. "sitesync ${name} down" backs it up, and "sitesync ${name} up" deploys it.`);
  }
}
