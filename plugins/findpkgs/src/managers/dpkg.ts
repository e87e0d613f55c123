import type { Ask, Claim, Manager } from './manager.js';

interface Diversion {
  from: string;
  to: string;
  /** Absent where the admin made it. */
  by?: string;
}

interface Answer {
  /** The packages that ship each path, wherever it has been diverted to. */
  shippers: Map<string, string[]>;
  diversions: Diversion[];
}

export const dpkg: Manager = {
  program: 'dpkg-query',
  noOwner: /no path found/,
  async claims(paths, ask) {
    const { shippers, diversions } = await search(paths, ask);
    // Of a file that was moved aside, dpkg tells only where it came from.
    const asked = new Set(paths);
    const origins = diversions.map(({ from }) => from).filter((from) => !asked.has(from));
    if (origins.length > 0) for (const entry of (await search(origins, ask)).shippers) shippers.set(...entry);

    const owners = new Map(shippers);
    for (const { from, to, by } of diversions) {
      const names = shippers.get(from) ?? [];
      const others = names.filter((name) => name.split(':')[0] !== by);
      const diverter = names.find((name) => !others.includes(name)) ?? by;
      owners.set(from, diverter === undefined ? [] : [diverter]).set(to, others);
    }
    return [...owners].flatMap(([path, names]) => names.map((name): Claim => [path, name]));
  },
};

async function search(paths: string[], ask: Ask): Promise<Answer> {
  // Arguments are patterns. That lets a byte that is not UTF-8, which Node cannot pass, go as `?`.
  const patterns = paths.map((path) => path.replace(/[*?[\\]/g, '\\$&').replace(/[\udc80-\udcff]/gu, '?'));
  const answer: Answer = { shippers: new Map(), diversions: [] };
  let from = '';
  for (const line of await ask(['--search', ...patterns])) {
    const [, subject = '', path = ''] = /^(.*?): (\/.*)$/s.exec(line) ?? [];
    const [, by, end] = /^(?:local diversion|diversion by (\S+)) (from|to)$/.exec(subject) ?? [];
    if (end === 'from') from = path;
    else if (end === 'to') answer.diversions.push({ from, to: path, by });
    else if (path) answer.shippers.set(path, subject.split(', '));
  }
  return answer;
}
