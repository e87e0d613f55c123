// What the files of an inventory say, gathered: hosts, groups within groups, and the variables of each.
import { UsageError } from '../../../sdk/errors.js';
import { MOST_HOSTS } from '../ranges.js';
import { expandEntry } from './names.js';

export type Variables = Record<string, unknown>;

export interface Group {
  name: string;
  parents: Set<Group>;
  variables: Variables;
}

export interface Member {
  name: string;
  groups: Set<Group>;
  variables: Variables;
}

export class Groups {
  readonly members = new Map<string, Member>();
  readonly #groups = new Map<string, Group>();
  readonly #depths = new Map<Group, number>();

  /** The group of this name, which is made at its first mention. */
  group(name: string): Group {
    const group = this.#groups.get(name) ?? { name, parents: new Set(), variables: {} };
    this.#groups.set(name, group);
    return group;
  }

  addChild(parent: Group, child: Group): void {
    if (child.name === 'all' || withAncestors([parent]).has(child))
      throw new UsageError(`The group ${child.name} would be within itself.`);
    child.parents.add(parent);
  }

  /** An entry is a name, perhaps with ranges and a port. */
  addHosts(group: Group, entry: string, variables: Variables): void {
    const { names, port } = expandEntry(entry);
    for (const name of names) {
      const member = this.members.get(name) ?? {
        name,
        groups: new Set(),
        variables: port === undefined ? {} : { ansible_port: port },
      };
      if (group.name !== 'all' && group.name !== 'ungrouped') member.groups.add(group);
      Object.assign(member.variables, variables);
      this.members.set(name, member);
    }
    if (this.members.size > MOST_HOSTS)
      throw new UsageError(`That is over the limit of ${MOST_HOSTS} hosts.`);
  }

  /** All groups that a host is in, in the order in which Ansible applies their variables: the last wins. */
  groupsOf({ groups }: Member): Group[] {
    const own = groups.size > 0 ? groups : [this.group('ungrouped')];
    const priority = ({ variables }: Group): number => Number(variables.ansible_group_priority ?? 1);
    return [...withAncestors([this.group('all'), ...own])].sort(
      (a, b) => this.#depth(a) - this.#depth(b) || priority(a) - priority(b) || (a.name < b.name ? -1 : 1),
    );
  }

  #depth(group: Group): number {
    if (group.name === 'all') return 0;
    const depth =
      this.#depths.get(group) ?? 1 + Math.max(0, ...[...group.parents].map((parent) => this.#depth(parent)));
    this.#depths.set(group, depth);
    return depth;
  }
}

function withAncestors(groups: Group[]): Set<Group> {
  const all = new Set(groups);
  // A set's loop also visits what is added on the way.
  for (const { parents } of all) for (const parent of parents) all.add(parent);
  return all;
}
