import type { Bdd } from '../../boolean/bdd/bdd';
import { FALSE, TRUE, type Node } from '../../boolean/bdd/diagram';
import type { Task } from '../../runtime/task';
import { BOTTOM } from '../concepts';
import type { Branches, Option } from './branches';
import type { Effort } from './effort';
import type { Element, LabelledGraph } from './labelled-graph';
import type { Clause } from './normal-form';

/** An element, and the sets of axioms for which it exists. */
interface Visit {
  readonly element: Element;
  readonly exists: Node;
}

/**
 * Decides where the ⊔-rule and the ∃-rule apply. They do so only for the sake of an *open* set of
 * axioms: one that is asked about, and has no clash yet.
 */
export class Expansion {
  private readonly bdd: Bdd;
  /** The head that was last tried for a clause is the likeliest to do for another element. */
  private readonly lastHeads = new Map<Clause, number>();
  private open = TRUE;

  constructor(
    private readonly graph: LabelledGraph,
    private readonly branches: Branches,
    private readonly effort: Effort,
  ) {
    this.bdd = graph.problem.bdd;
  }

  /** Afterwards the branch folds into a model of each of these sets of axioms that has no clash. */
  *saturate(axiomSets: Node): Task<void> {
    this.open = axiomSets;
    yield* this.propagate();
    // Labels change behind a sweep, so only one that changes nothing has seen the true blocks.
    for (let mark = -1; mark !== this.graph.mark && this.open !== FALSE;) {
      mark = this.graph.mark;
      yield* this.sweep();
    }
  }

  private *sweep(): Task<void> {
    const blockers = new Map<string, Node>();
    const visits = this.graph.individuals.map((element) => ({ element, exists: TRUE }));
    for (const visit of visits) {
      if (this.effort.spend()) yield;
      if (!this.isOpen(visit.exists)) continue;
      yield* this.resolveDisjunctions(visit);
      if (this.isBlocked(visit, blockers)) continue;
      for (const successor of yield* this.successorsOf(visit)) visits.push(successor);
    }
  }

  private *resolveDisjunctions(visit: Visit): Task<void> {
    const { element } = visit;
    for (const literal of element.facts.keys()) {
      for (const clause of this.graph.clauses.get(literal) ?? []) {
        if (clause.heads.length === 1 || element.choices.has(clause)) continue;
        if (this.effort.spend()) yield;
        if (!this.isUnsatisfied(visit, clause)) continue;
        yield* this.branches.branch(this.optionsFor(element, clause));
        yield* this.propagate();
      }
    }
  }

  private isUnsatisfied({ element, exists }: Visit, clause: Clause): boolean {
    const { bdd } = this;
    let unsatisfied = this.graph.premiseOf(element, clause)?.label ?? FALSE;
    for (const head of clause.heads) {
      unsatisfied = bdd.and(unsatisfied, bdd.not(element.facts.get(head)?.label ?? FALSE));
    }
    return this.isOpen(bdd.and(unsatisfied, exists));
  }

  private *optionsFor(element: Element, clause: Clause): Generator<Option> {
    const first = this.lastHeads.get(clause) ?? clause.heads[0];
    for (const head of new Set([first, ...clause.heads])) {
      this.lastHeads.set(clause, head);
      yield (decision) => this.graph.choose(element, clause, head, decision);
    }
  }

  /**
   * An element is blocked if, wherever it exists, an earlier one does that has the same literals
   * with equivalent labels. Otherwise it joins the blockers. Subsets would not do with inverses.
   */
  private isBlocked({ element, exists }: Visit, blockers: Map<string, Node>): boolean {
    const { bdd } = this;
    element.signature ??= signatureOf(element);
    const covered = blockers.get(element.signature) ?? FALSE;
    if (!this.isOpen(bdd.and(exists, bdd.not(covered)))) return true;
    blockers.set(element.signature, bdd.or(covered, exists));
    return false;
  }

  private *successorsOf({ element, exists }: Visit): Task<Visit[]> {
    const { graph } = this;
    const visits: Visit[] = [];
    for (const [literal, { label }] of element.facts) {
      const existential = graph.existentials.get(literal);
      if (!existential) continue;
      if (this.effort.spend()) yield;
      const isNeeded = this.bdd.and(exists, label);
      if (!this.isOpen(isNeeded)) continue;
      const successor = element.successors.get(literal) ?? graph.generate(element, existential);
      visits.push({ element: successor, exists: isNeeded });
    }
    yield* this.propagate();
    return visits;
  }

  private *propagate(): Task<void> {
    yield* this.graph.propagate();
    this.open = this.bdd.and(this.open, this.bdd.not(this.graph.clash));
  }

  private isOpen(axiomSets: Node): boolean {
    return this.bdd.and(this.open, axiomSets) !== FALSE;
  }
}

/** Clashes are left out: they have gone up to the parent, and a model is built only without them. */
function signatureOf({ facts }: Element): string {
  const literals = Int32Array.from(facts.keys()).filter((literal) => literal !== BOTTOM);
  return Array.from(literals.sort(), (literal) => `${literal}:${facts.get(literal)!.label}`).join();
}
