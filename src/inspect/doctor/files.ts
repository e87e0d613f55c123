// Is there one config, and is it the user's alone?
import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { unreadFiles } from '../../config/layer.js';
import { configDir, dataDir, SHELLS, usualConfigDirs } from '../../config/paths.js';
import { initFile } from '../../init/build.js';
import { rcFile } from '../../init/rc.js';
import { tildify } from '../../lib/home.js';
import type { Change } from '../../lib/journal/changes.js';
import { MIB, readText } from '../../lib/read.js';
import { asWord } from '../words.js';
import { error, type Found, type Mend, warning } from './finding.js';

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function checkConfigDirs(): Found[] {
  const real = (dir: string): string => (statOf(dir) ? realpathSync(dir) : dir);
  return usualConfigDirs()
    .filter((dir) => statOf(dir)?.isDirectory() && real(dir) !== real(configDir()))
    .map((dir) =>
      misplaced(
        `There are two config dirs. ${tildify(configDir())} is read, and ${tildify(dir)} is not.`,
        dir,
        `${dir}.unused`,
      ),
    );
}

export function checkConfigFiles(): Found[] {
  return unreadFiles().map(({ file, instead }) =>
    misplaced(
      `${tildify(file)} is not read. Use ${tildify(instead)}.`,
      file,
      statOf(instead) ? `${file}.unused` : instead,
    ),
  );
}

function misplaced(problem: string, path: string, to: string): Found {
  const mend: Mend | undefined = statOf(to) ? undefined : { changes: [{ type: 'rename', path, to }] };
  return warning(problem, `mv -i ${asWord(path)} ${asWord(to)}`, mend);
}

function inside(dir: string): string[] {
  return statOf(dir)?.isDirectory() ? readdirSync(dir).map((name) => join(dir, name)) : [];
}

/** Every shell runs what these hold. */
export function checkPermissions(): Found[] {
  const paths = [
    ...[configDir(), ...inside(configDir()), ...inside(join(configDir(), 'functions'))],
    ...[dataDir(), ...SHELLS.map(initFile), ...SHELLS.map(rcFile)],
  ];
  const having = (test: (stats: Stats) => boolean): string[] =>
    paths.filter((path) => {
      const stats = statOf(path);
      return stats && test(stats);
    });
  const uid = process.getuid?.() ?? 0;
  const open = having(({ mode, gid }) => Boolean(mode & 0o002 || (mode & 0o020 && !isPrivateGroup(gid))));
  const foreign = having((stats) => stats.uid !== uid && stats.uid !== 0);
  return [
    ...errorFor(open, 'Others may write', 'chmod go-w', { changes: open.map(closing) }),
    ...errorFor(foreign, 'Another user owns', `sudo chown ${uid}`),
  ];
}

/** One error for all the paths, if there are any. They follow both the problem and the command. */
function errorFor(paths: string[], problem: string, command: string, mend?: Mend): Found[] {
  if (paths.length === 0) return [];
  return [
    error(`${problem} ${paths.map(tildify).join(', ')}.`, `${command} ${paths.map(asWord).join(' ')}`, mend),
  ];
}

function closing(path: string): Change {
  const stats = statSync(path);
  const mode = stats.mode & 0o7755;
  return stats.isDirectory()
    ? { type: 'mkdir', path, mode }
    : { type: 'write', path, content: { from: path }, mode };
}

// Under umask 002, many systems give each user a group with no other member.
function isPrivateGroup(gid: number): boolean {
  const groups = (readText('/etc/group', 64 * MIB) ?? '').split('\n').map((line) => line.split(':'));
  const [name, , , members] = groups.find((fields) => fields[2] === String(gid)) ?? [];
  return (
    gid !== 0 && name !== undefined && name === userInfo().username && [name, ''].includes(members ?? '')
  );
}
