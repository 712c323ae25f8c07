import { Reachability } from '../runtime/reachability';
import type { Chain, RoleBox } from './role-box';

/** Where a chain repeats its own result. `steps` are the remaining roles. */
export interface ChainShape {
  readonly recursion: 'none' | 'first' | 'last' | 'both';
  readonly steps: readonly number[];
}

export function shapeOf(roleBox: RoleBox, { roles, result }: Chain): ChainShape {
  const repeatsFirst = roleBox.areEquivalent(roles[0], result);
  const repeatsLast = roleBox.areEquivalent(roles.at(-1)!, result);
  if (repeatsFirst && repeatsLast && roles.length === 2) return { recursion: 'both', steps: [] };
  if (repeatsFirst) return { recursion: 'first', steps: roles.slice(1) };
  if (repeatsLast) return { recursion: 'last', steps: roles.slice(0, -1) };
  return { recursion: 'none', steps: roles };
}

/** A role box is regular if no step of a chain depends, in turn, on the chain's result. */
export class Regularity {
  private readonly feeds: Reachability | undefined;

  constructor(private readonly roleBox: RoleBox) {
    const fed = roleBox.properties.map((_, property) =>
      roleBox.ancestorsOf(2 * property).map((role) => role >> 1),
    );
    let hasSteps = false;
    for (const chain of roleBox.chains) {
      for (const step of shapeOf(roleBox, chain).steps) {
        fed[step >> 1].push(chain.result >> 1);
        hasSteps = true;
      }
    }
    if (hasSteps) this.feeds = new Reachability(fed.length, (property) => fed[property]);
  }

  isCircular(chain: Chain, step: number): boolean {
    return this.feeds?.reaches(chain.result >> 1, step >> 1) ?? false;
  }

  /** A step of the chain that breaks regularity, if it has one. */
  circularStepOf(chain: Chain): number | undefined {
    return shapeOf(this.roleBox, chain).steps.find((step) => this.isCircular(chain, step));
  }
}
