import { HARD, HornFormulaBuilder, type HornFormula } from '../boolean/horn-formula';
import type { Axiom } from '../owl/model';
import { addTo } from '../runtime/grouping';
import { IntList } from '../runtime/int-list';
import { IntTable } from '../runtime/int-table';
import { ABSENT, PairMap } from '../runtime/pair-map';
import type { Task } from '../runtime/task';
import type { Completion } from './completion';
import { BOTTOM, Shape, TOP, type NormalForm } from './normal-form';
import { DEFINITIONAL } from './roles';

/** A context, and a concept that should subsume it. */
export type Subsumption = readonly [context: number, concept: number];

/** The inferences behind a goal. Group g of the formula is `axioms[g]`: they are its lean kernel. */
export interface Trace {
  readonly formula: HornFormula;
  readonly axioms: readonly Axiom[];
}

interface RulesByConclusion {
  /** The subclass and the axiom. */
  readonly inclusions: IntTable;
  /** The filler, the role and the axiom. */
  readonly propagations: IntTable;
}

/** Rebuilds, backwards from a goal, every inference that completion could use to reach it. */
export class Tracer {
  private readonly rules: RulesByConclusion;

  constructor(private readonly completion: Completion) {
    const { rules, staticCount } = completion;
    this.rules = {
      inclusions: new IntTable(rules.told.rows(3), 3, 1, staticCount),
      propagations: new IntTable(rules.propagations.rows(4), 4, 2, staticCount),
    };
  }

  /**
   * The goal follows if all subsumptions of one alternative do, or if the axioms are inconsistent.
   * Inferences from `trusted` axioms become hard clauses.
   */
  *trace(
    alternatives: readonly (readonly Subsumption[])[],
    trusted: ReadonlySet<Axiom>,
  ): Task<Trace> {
    const { completion } = this;
    const inhabited = completion.inhabited();
    yield* completion.saturate([...inhabited, ...alternatives.flat().map(([context]) => context)]);
    const walk = new BackwardWalk(completion, this.rules, trusted);
    const goal = walk.clauses.newAtom();
    for (const subsumptions of alternatives) {
      walk.clauses.addClause(goal, subsumptions.map(walk.entailmentAtom));
    }
    for (const context of inhabited) {
      if (!completion.holds(context, BOTTOM)) continue;
      walk.infer(goal, [walk.atom(context, BOTTOM)]);
    }
    while (!walk.explainSome()) yield;
    return { formula: walk.clauses.build(goal, walk.axioms.length), axioms: walk.axioms };
  }
}

/** In place of an atom that holds without any axiom. */
const EVIDENT = -2;
/** The links of a context that has more are indexed, rather than searched for each filler. */
const FEW_LINKS = 64;

interface ContextIndex {
  readonly subsumers: ReadonlySet<number>;
  readonly links: readonly number[];
  linksByTarget?: ReadonlyMap<number, readonly number[]>;
  /** By each filler of a propagation that their target holds. */
  linksByFiller?: ReadonlyMap<number, readonly number[]>;
}

class BackwardWalk {
  readonly clauses = new HornFormulaBuilder();
  readonly axioms: Axiom[] = [];
  private readonly form: NormalForm;
  private readonly groups = new Map<number, number>();
  private readonly atoms = new PairMap();
  private readonly roleAtoms = new PairMap();
  /** Rows of context, concept and atom. */
  private readonly unexplained = new IntList();
  private next = 0;
  private readonly indexes = new Map<number, ContextIndex>();

  constructor(
    private readonly completion: Completion,
    private readonly rules: RulesByConclusion,
    private readonly trusted: ReadonlySet<Axiom>,
  ) {
    this.form = completion.form;
  }

  /** An unsatisfiable context has every subsumer. */
  readonly entailmentAtom = ([context, concept]: Subsumption): number => {
    const entailed = this.clauses.newAtom();
    for (const each of new Set([concept, BOTTOM])) {
      if (this.holds(context, each)) this.infer(entailed, [this.atom(context, each)]);
    }
    return entailed;
  };

  infer(head: number, premises: readonly number[], group = HARD): void {
    const needed = premises.includes(EVIDENT)
      ? premises.filter((each) => each !== EVIDENT)
      : premises;
    this.clauses.addClause(head, needed, group);
  }

  atom(context: number, concept: number): number {
    if (concept === context || concept === TOP) return EVIDENT;
    let atom = this.atoms.get(context, concept);
    if (atom === ABSENT) {
      atom = this.clauses.newAtom();
      this.atoms.set(context, concept, atom);
      this.unexplained.push(context);
      this.unexplained.push(concept);
      this.unexplained.push(atom);
    }
    return atom;
  }

  /** Returns whether all atoms have their inferences. */
  explainSome(): boolean {
    for (let count = 0; count < 500 && this.next < this.unexplained.length; count++) {
      const { items } = this.unexplained;
      this.explain(items[this.next], items[this.next + 1], items[this.next + 2]);
      this.next += 3;
    }
    return this.next === this.unexplained.length;
  }

  private explain(context: number, concept: number, atom: number): void {
    this.byInclusion(context, concept, atom);
    const first = this.form.firsts[concept];
    const second = this.form.seconds[concept];
    switch (this.form.shapes[concept]) {
      case Shape.Conjunction:
        return this.infer(atom, [this.atom(context, first), this.atom(context, second)]);
      case Shape.Existential:
        return this.byPropagation(context, concept, atom);
      case Shape.Link:
        if (second === context) this.byReflexivity(first, atom);
        return this.byComposition(context, first, second, atom);
      default:
        if (concept === BOTTOM) this.byEmptySuccessor(context, atom);
    }
  }

  private byInclusion(context: number, concept: number, atom: number): void {
    const { starts, cells } = this.rules.inclusions;
    if (concept + 2 >= starts.length) return;
    const { subsumers } = this.indexOf(context);
    if (starts[concept + 1] - starts[concept] > 8 * subsumers.size)
      return this.byInclusionFrom(subsumers, context, concept, atom);
    for (let at = starts[concept]; at < starts[concept + 1]; at += 2) {
      if (!subsumers.has(cells[at])) continue;
      this.infer(atom, [this.atom(context, cells[at])], this.groupOf(cells[at + 1]));
    }
  }

  /** The same, for a concept that has many more subclasses than the context has subsumers. */
  private byInclusionFrom(
    subsumers: Iterable<number>,
    context: number,
    concept: number,
    atom: number,
  ): void {
    const { starts, cells } = this.completion.rules.told;
    for (const sub of subsumers) {
      if (sub >= this.completion.staticCount) continue;
      for (let at = starts[sub]; at < starts[sub + 1]; at += 2) {
        if (cells[at] === concept)
          this.infer(atom, [this.atom(context, sub)], this.groupOf(cells[at + 1]));
      }
    }
  }

  private byPropagation(context: number, concept: number, atom: number): void {
    const { firsts, seconds, roles } = this.form;
    const { starts, cells } = this.rules.propagations;
    for (let at = starts[concept]; at < starts[concept + 1]; at += 3) {
      const [filler, role] = [cells[at], cells[at + 1]];
      for (const link of this.linksToward(context, filler)) {
        const [linkRole, target] = [firsts[link], seconds[link]];
        if (!roles.isSubRole(linkRole, role) || !this.holds(target, filler)) continue;
        const premises = [
          this.atom(context, link),
          this.atom(target, filler),
          this.roleAtom(linkRole, role),
        ];
        this.infer(atom, premises, this.groupOf(cells[at + 2]));
      }
    }
  }

  private byEmptySuccessor(context: number, atom: number): void {
    for (const link of this.indexOf(context).links) {
      const target = this.form.seconds[link];
      if (!this.holds(target, BOTTOM)) continue;
      this.infer(atom, [this.atom(context, link), this.atom(target, BOTTOM)]);
    }
  }

  private byReflexivity(role: number, atom: number): void {
    for (const step of this.form.roles.reflexive) {
      if (step.role === role) this.infer(atom, [], this.groupOf(step.axiom));
    }
  }

  private byComposition(context: number, role: number, target: number, atom: number): void {
    const { firsts, seconds, roles } = this.form;
    for (const composition of roles.compositions) {
      if (composition.result !== role) continue;
      for (const left of this.indexOf(context).links) {
        if (!roles.fitsLeft(firsts[left], composition)) continue;
        const middle = seconds[left];
        for (const right of this.linksBetween(middle, target)) {
          if (!roles.isSubRole(firsts[right], composition.right)) continue;
          const premises = [
            this.atom(context, left),
            this.atom(middle, right),
            this.roleAtom(firsts[left], composition.left),
            this.roleAtom(firsts[right], composition.right),
          ];
          this.infer(atom, premises, this.groupOf(composition.axiom));
        }
      }
    }
  }

  /** The atom for sub ⊑* sup, with the inferences of all roles between them. */
  private roleAtom(sub: number, sup: number): number {
    const { roles } = this.form;
    if (sub === sup) return EVIDENT;
    if (this.roleAtoms.get(sub, sup) === ABSENT) {
      const between = roles
        .ancestorsOf(sub)
        .filter(
          (role) =>
            role !== sup && roles.isSubRole(role, sup) && this.roleAtoms.get(role, sup) === ABSENT,
        );
      for (const role of between) this.roleAtoms.set(role, sup, this.clauses.newAtom());
      for (const role of between) this.byRoleInclusion(role, sup);
    }
    return this.roleAtoms.get(sub, sup);
  }

  private byRoleInclusion(sub: number, sup: number): void {
    const atom = this.roleAtoms.get(sub, sup);
    for (const { role, axiom } of this.form.roles.superRoles[sub]) {
      const premise = role === sup ? EVIDENT : this.roleAtoms.get(role, sup);
      if (premise !== ABSENT) this.infer(atom, [premise], this.groupOf(axiom));
    }
  }

  private groupOf(index: number): number {
    if (index === DEFINITIONAL || this.trusted.has(this.form.axioms[index])) return HARD;
    let group = this.groups.get(index);
    if (group === undefined) {
      group = this.axioms.push(this.form.axioms[index]) - 1;
      this.groups.set(index, group);
    }
    return group;
  }

  private holds(context: number, concept: number): boolean {
    const index = this.indexes.get(context);
    return index ? index.subsumers.has(concept) : this.completion.holds(context, concept);
  }

  /** They include those whose target holds the filler. */
  private linksToward(context: number, filler: number): readonly number[] {
    const index = this.indexOf(context);
    if (index.links.length <= FEW_LINKS) return index.links;
    if (!index.linksByFiller) {
      const byFiller = (index.linksByFiller = new Map<number, number[]>());
      const { starts } = this.completion.rules.propagations;
      for (const link of index.links) {
        for (const held of this.completion.subsumers.view(this.form.seconds[link]))
          if (starts[held] < starts[held + 1]) addTo(byFiller, held, link);
      }
    }
    return index.linksByFiller.get(filler) ?? [];
  }

  private linksBetween(context: number, target: number): readonly number[] {
    const index = this.indexOf(context);
    if (!index.linksByTarget) {
      const byTarget = (index.linksByTarget = new Map<number, number[]>());
      for (const link of index.links) addTo(byTarget, this.form.seconds[link], link);
    }
    return index.linksByTarget.get(target) ?? [];
  }

  private indexOf(context: number): ContextIndex {
    let index = this.indexes.get(context);
    if (!index) {
      const subsumers = new Set<number>();
      const links: number[] = [];
      for (const concept of this.completion.subsumers.view(context)) {
        subsumers.add(concept);
        if (this.form.shapes[concept] === Shape.Link) links.push(concept);
      }
      index = { subsumers, links };
      this.indexes.set(context, index);
    }
    return index;
  }
}
