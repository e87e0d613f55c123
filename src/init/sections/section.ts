import type { Target } from '../emit/target.js';
import type { Plan } from '../plan.js';

/** One part of every init. It is pure: all that it knows of the config, the host and files is in the plan. */
export interface Section {
  /** Heads its code in the init. */
  title: string;
  /** Gives nothing where the config does not ask for it. */
  emit: (plan: Plan, target: Target) => string;
}
