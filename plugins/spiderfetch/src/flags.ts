import { durationFlag } from '@myshell/lib/duration';
import { Flags } from '@myshell/sdk';

export const flags = {
  out: Flags.string({ char: 'o', summary: 'Download into this folder', helpValue: 'DIR', default: '.' }),
  jobs: Flags.integer({
    char: 'j',
    summary: 'Requests at a time',
    helpValue: 'N',
    default: 1,
    min: 1,
    max: 256,
  }),
  dump: Flags.boolean({ summary: 'Print the URLs in place of downloading them', exclusive: ['fetch'] }),
  fetch: Flags.boolean({ summary: 'Download what a recipe would print' }),
  dumpcolor: Flags.boolean({
    summary: "Print the page, with each finder's matches in its own colour",
    exclusive: ['dump', 'fetch', 'recipe', 'json'],
  }),
  useindex: Flags.string({ summary: 'Read a saved page, or standard input for -', helpValue: 'FILE' }),
  base: Flags.string({
    summary: "Resolve a saved page's links against this",
    helpValue: 'URL',
    dependsOn: ['useindex'],
  }),
  recipe: Flags.string({
    summary: 'Crawl by a recipe: asx, gallery, mirror or your own',
    helpValue: 'NAME|FILE',
  }),
  host: Flags.boolean({ summary: 'Spider only on the first host' }),
  below: Flags.boolean({ summary: "Stay in the first URL's folder, and those under it" }),
  tree: Flags.boolean({ summary: 'Keep the host and folders of each URL', allowNo: true }),
  'no-robots': Flags.boolean({ summary: 'Ignore robots.txt' }),
  restart: Flags.boolean({ summary: 'Begin anew, though this crawl was interrupted' }),
  delay: durationFlag({ summary: 'Wait between requests to a host' }),
  timeout: durationFlag({ summary: 'How long a server may stay silent', default: 30_000 }),
  retries: Flags.integer({ summary: 'Tries after the first', helpValue: 'N', default: 4, min: 0 }),
  'max-pages': Flags.integer({
    summary: 'Spider no more pages than this',
    helpValue: 'N',
    default: 250_000,
    min: 1,
  }),
  'max-page-size': Flags.integer({
    summary: 'Read no page larger than this',
    helpValue: 'MIB',
    default: 32,
    min: 1,
    max: 256,
  }),
};
