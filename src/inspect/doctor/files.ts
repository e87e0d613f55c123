// Is there one config, and is it the user's alone?
import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { unreadFiles } from '../../config/layer.js';
import { configDir, dataDir, SHELLS, usualConfigDirs } from '../../config/paths.js';
import { initFile } from '../../init/build.js';
import { rcFile } from '../../init/rc.js';
import { tildify } from '../../lib/home.js';
import { MIB, readText } from '../../lib/read.js';
import { asWord } from '../words.js';
import { error, type Found, warning } from './finding.js';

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
      warning(
        `There are two config dirs. ${tildify(configDir())} is read, and ${tildify(dir)} is not.`,
        `mv ${asWord(dir)} ${asWord(`${dir}.unused`)}`,
      ),
    );
}

export function checkConfigFiles(): Found[] {
  return unreadFiles().map(({ file, instead }) =>
    warning(
      `${tildify(file)} is not read. Use ${tildify(instead)}.`,
      `mv -i ${asWord(file)} ${asWord(statOf(instead) ? `${file}.unused` : instead)}`,
    ),
  );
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
    ...errorFor(open, 'Others may write', 'chmod go-w'),
    ...errorFor(foreign, 'Another user owns', `sudo chown ${uid}`),
  ];
}

/** One error for all the paths, if there are any. They follow both the problem and the command. */
function errorFor(paths: string[], problem: string, command: string): Found[] {
  if (paths.length === 0) return [];
  return [error(`${problem} ${paths.map(tildify).join(', ')}.`, `${command} ${paths.map(asWord).join(' ')}`)];
}

// Under umask 002, many systems give each user a group with no other member.
function isPrivateGroup(gid: number): boolean {
  const groups = (readText('/etc/group', 64 * MIB) ?? '').split('\n').map((line) => line.split(':'));
  const [name, , , members] = groups.find((fields) => fields[2] === String(gid)) ?? [];
  return (
    gid !== 0 && name !== undefined && name === userInfo().username && [name, ''].includes(members ?? '')
  );
}
