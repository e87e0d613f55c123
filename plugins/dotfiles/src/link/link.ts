import { resolve } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { expandHome, tildify } from '@myshell/lib/home';
import { quote } from '@myshell/lib/quote';
import { UsageError } from '@myshell/sdk';
import { git, reasonOfGit, tryGit } from '../git.js';
import { KINDS, recogniseSurely } from '../import/recognise.js';
import { placeOf } from '../local/look.js';
import { isWithin } from '../names.js';
import { backupsOf, type Line } from '../report.js';
import { Runs } from '../runs.js';
import type { Site } from '../sync.js';
import { planHooks } from './hooks.js';
import { planLinks } from './plan.js';

export async function link(
  site: Site,
  typed: string | undefined,
  flags: { force: boolean; hook: boolean },
): Promise<Line[]> {
  const { home } = site.places;
  const repo = await findRepo(typed);
  if (isWithin(followLinks(home), repo))
    throw new UsageError(`The repository ${tildify(repo)} holds HOME itself. Name one of undotted files.`);

  const listing = await git(['-C', repo, 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const files = listing.split('\0').filter(Boolean);
  const kind = recogniseSurely(files);
  if (kind) {
    throw new UsageError(
      `${tildify(repo)} is ${KINDS[kind]}, so linking its names would make junk.\n` +
        `Run "myshell dotfiles import ${quote(repo)}".`,
    );
  }
  const plans = [planLinks(home, repo, files, flags.force)];
  if (flags.hook) plans.push(await planHooks(repo));
  const outcome = await new Runs(site, 'link').apply(plans.flatMap(({ changes }) => changes));

  const [backups, skipped] = [backupsOf(outcome), new Set(outcome.skipped)];
  return plans
    .flatMap(({ lines }) => lines)
    .map((line) => {
      if (line.state !== 'done') return line;
      const place = placeOf(line.path);
      if (skipped.has(place)) return { ...line, state: 'keep', reason: 'it changed meanwhile' };
      return { ...line, backup: backups.get(place) };
    });
}

/** The folder that was named, which may be a part of a repository, else the top of the current one. */
async function findRepo(typed: string | undefined): Promise<string> {
  const dir = resolve(expandHome(typed ?? '.'));
  const result = await tryGit(['-C', dir, 'rev-parse', '--show-toplevel']);
  if (result.failed)
    throw new UsageError(`Expected a git repository, but got ${tildify(dir)}: ${reasonOfGit(result)}`);
  return followLinks(typed === undefined ? result.stdout : dir);
}
