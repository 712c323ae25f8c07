import { type HornFormula, premisesOf } from '../../../boolean/horn-formula';
import { Ltur } from '../../../boolean/ltur';
import type { Axiom } from '../../../owl/model';
import type { Task } from '../../../runtime/task';
import type { Assertion, InferenceGraph, Rule } from './inference-graph';

/** Bounds the search, and with it the depth of the recursion. */
const MAX_CASES = 500;

export interface DerivationStep {
  /** How many cases are open. */
  readonly depth: number;
  readonly assertion: Assertion;
  readonly rule: Rule;
  readonly axiom: Axiom | undefined;
  /** The positions of earlier steps. */
  readonly premises: readonly number[];
}

/** Inferences that end in a clash, or in a disjunction all of whose cases do. */
interface Branch {
  /** Premises first. */
  readonly clauses: readonly number[];
  readonly cases: readonly Branch[];
  /** The atoms that it takes from the branch above. */
  readonly borrowed: ReadonlySet<number>;
}

class TooManyCases extends Error {}

/**
 * How the axioms of a justification contradict each counter-example to the query: one derivation
 * for each subsumption of a goal. Undefined if it takes too many cases.
 */
export function* derivationsFrom(
  groups: readonly number[],
  graph: InferenceGraph,
  formula: HornFormula,
): Task<DerivationStep[][] | undefined> {
  try {
    for (const clashes of graph.refutations) {
      const derivations: DerivationStep[][] = [];
      for (const goal of clashes) {
        const search = new CaseSearch(graph, { ...formula, goal });
        const branch = yield* search.close(groups, new Uint8Array(formula.atomCount));
        if (!branch) break;
        derivations.push(stepsOf(branch, graph, formula));
      }
      if (derivations.length === clashes.length) return derivations;
    }
  } catch (error) {
    if (!(error instanceof TooManyCases)) throw error;
  }
  return undefined;
}

class CaseSearch {
  private readonly ltur: Ltur;
  private casesLeft = MAX_CASES;

  constructor(
    private readonly graph: InferenceGraph,
    private readonly formula: HornFormula,
  ) {
    this.ltur = new Ltur(formula);
  }

  /** Undefined if some case stays open. `isKnown` marks the atoms that the branch above derives. */
  *close(groups: readonly number[], isKnown: Uint8Array): Task<Branch | undefined> {
    if (this.casesLeft-- === 0) throw new TooManyCases();
    yield;
    const clashes = this.ltur.derivesGoal(groups);
    const reasons = Int32Array.from(isKnown, (_, atom) => this.ltur.reasonFor(atom));
    if (clashes) return this.branchFor([this.formula.goal], [], reasons, isKnown);
    const choice = this.graph.choices.find(
      (each) => reasons[each.atom] >= 0 && !each.groups.some((group) => groups.includes(group)),
    );
    if (!choice) return undefined;
    const isDerived = Uint8Array.from(reasons, (reason) => Number(reason >= 0));
    const cases: Branch[] = [];
    for (const group of choice.groups) {
      const branch = yield* this.close([...groups, group], isDerived);
      if (!branch) return undefined;
      // It drew nothing from its disjunct, so it closes without this distinction of cases.
      if (branch.clauses.length === 0) {
        return this.branchFor([...branch.borrowed], branch.cases, reasons, isKnown);
      }
      cases.push(branch);
    }
    const wanted = cases.flatMap(({ borrowed }) => [...borrowed]);
    return this.branchFor(wanted, cases, reasons, isKnown);
  }

  private branchFor(
    wanted: readonly number[],
    cases: readonly Branch[],
    reasons: Int32Array,
    isKnown: Uint8Array,
  ): Branch {
    const clauses = new Set<number>();
    const borrowed = new Set<number>();
    const isOpen = (atom: number) =>
      isKnown[atom] ? !borrowed.has(atom) : !clauses.has(reasons[atom]);
    const path = wanted.toReversed();
    for (let atom = path.at(-1); atom !== undefined; atom = path.at(-1)) {
      const premise = isKnown[atom]
        ? undefined
        : premisesOf(this.formula, reasons[atom]).find(isOpen);
      if (premise !== undefined) path.push(premise);
      else if (isKnown[atom]) borrowed.add(path.pop()!);
      else clauses.add(reasons[path.pop()!]);
    }
    return { clauses: [...clauses], cases, borrowed };
  }
}

function stepsOf(root: Branch, graph: InferenceGraph, formula: HornFormula): DerivationStep[] {
  const steps: DerivationStep[] = [];
  // A later case may derive an atom again; its own steps then follow that derivation.
  const positions = new Map<number, number>();
  const waiting = [{ branch: root, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { branch, depth } = next;
    for (const clause of branch.clauses) {
      const assertion = graph.assertions.get(formula.heads[clause]);
      if (!assertion) continue;
      const { rule, axiom } = graph.reasons[clause];
      const premises = Array.from(premisesOf(formula, clause), (atom) => positions.get(atom)!);
      positions.set(formula.heads[clause], steps.length);
      steps.push({ depth, assertion, rule, axiom, premises });
    }
    for (const each of branch.cases.toReversed()) waiting.push({ branch: each, depth: depth + 1 });
  }
  return steps;
}
