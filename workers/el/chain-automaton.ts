import { ABSENT, PairMap } from '../runtime/pair-map';
import { DEFINITIONAL, type ElRoles, type RoleChain } from './roles';

/** The two states that every automaton has: those of F and of ∃r.F. */
const [FILLER, WHOLE] = [0, 1];

/** An automaton may have so many states, and a share of the spare ones for each of its copies. */
const FEW_STATES = 12;
const SPARE_STATES = 20_000;
const MAX_STATES = 1000;

/**
 * The paths that imply a role r, read backwards. With a concept for each state, its rules derive ∃r.F
 * from stated links alone, so no link is composed. Each rule names its axiom, and the rules of any
 * subset of the axioms accept exactly the paths of that subset.
 */
export class ChainAutomaton {
  stateCount = 2;
  /** Rows of sub, sup and axiom. */
  readonly inclusions: number[] = [];
  /** Rows of filler, role, conclusion and axiom. */
  readonly propagations: number[] = [];
  private readonly states = new PairMap();
  private readonly pending: [role: number, filler: number, whole: number][] = [];

  private constructor(
    private readonly roles: ElRoles,
    private readonly isFillerTop: boolean,
  ) {}

  /** Undefined if so many copies would be too large. Irregular chains need endlessly many states. */
  static of(roles: ElRoles, role: number, isFillerTop: boolean, copies: number) {
    const limit = Math.min(MAX_STATES, FEW_STATES + SPARE_STATES / copies);
    const automaton = new ChainAutomaton(roles, isFillerTop);
    automaton.states.set(role, FILLER, WHOLE);
    automaton.pending.push([role, FILLER, WHOLE]);
    for (const each of automaton.pending) {
      automaton.unfold(...each);
      if (automaton.stateCount > limit) return undefined;
    }
    return automaton;
  }

  /** Makes `whole` hold wherever ∃role.filler does. */
  private unfold(role: number, filler: number, whole: number): void {
    const chains = this.roles.chainsInto(role);
    const extendsPath = ({ path }: RoleChain) => path[0] === role;
    const isTop = this.isFillerTop && filler === FILLER;
    const isPlain = this.roles.isOnlyTransitive(role);
    // `end` holds where a link of the role may end: at the filler, or before the rest of a chain.
    const end = isTop || isPlain || !chains.some(extendsPath) ? filler : this.stateCount++;
    if (end !== filler) this.inclusions.push(filler, end, DEFINITIONAL);
    this.propagations.push(end, role, whole, DEFINITIONAL);
    if (isTop && isPlain) return;
    for (const { role: sub, axiom } of this.roles.subRolesWithChains(role)) {
      this.inclusions.push(this.some(sub, end), whole, axiom);
    }
    for (const chain of chains) {
      const { path, axiom, isTransitivity } = chain;
      if (!extendsPath(chain)) {
        if (path.at(-1) === role) this.connect(path.slice(0, -1), whole, whole, axiom);
        else this.connect(path, end, whole, axiom);
      } else if (isPlain) {
        this.propagations.push(whole, role, whole, axiom);
      } else if (!isTop) {
        if (isTransitivity) this.inclusions.push(whole, end, axiom);
        else this.connect(path.slice(1), end, end, axiom);
      }
    }
  }

  /** ∃path.end ⊑ start */
  private connect(path: readonly number[], end: number, start: number, axiom: number): void {
    const [first, ...rest] = path;
    const next = rest.reduceRight((filler, role) => this.some(role, filler), end);
    const loopsAnyway = next === start && this.roles.isOnlyTransitive(first);
    if (loopsAnyway || this.roles.isSimple(first))
      this.propagations.push(next, first, start, axiom);
    else this.inclusions.push(this.some(first, next), start, axiom);
  }

  private some(role: number, filler: number): number {
    let state = this.states.get(role, filler);
    if (state === ABSENT) {
      this.states.set(role, filler, (state = this.stateCount++));
      this.pending.push([role, filler, state]);
    }
    return state;
  }
}
