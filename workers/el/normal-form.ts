import type { Axiom, ClassExpression, Individual, NamedClass } from '../owl/model';
import { TermNumbers } from '../owl/term-numbers';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';
import { IntList } from '../runtime/int-list';
import { ABSENT, PairMap } from '../runtime/pair-map';
import { visitAll, type Task } from '../runtime/task';
import { ChainAutomaton } from './chain-automaton';
import { DEFINITIONAL, ElRoles } from './roles';

export const TOP = 0;
export const BOTTOM = 1;

export const Shape = {
  /** A class, an individual, or a name that only inclusions speak of. */
  Atom: 0,
  /** first ⊓ second, where it occurs on the left: derived from its parts. */
  Conjunction: 1,
  /** ∃first.second, where it occurs on the left, or a state of its automaton. */
  Existential: 2,
  /** ∃first.second, where it occurs on the right: an edge to the context `second`. */
  Link: 3,
} as const;

/**
 * EL axioms as integer concepts and inclusions between them. Each inclusion carries the index of
 * its axiom, so the normal form of a subset of the axioms is a subset of this one.
 */
export class NormalForm {
  readonly roles: ElRoles;
  readonly shapes: IntList;
  readonly firsts: IntList;
  readonly seconds: IntList;
  /** Rows of sub, sup and axiom. */
  readonly inclusions: IntList;
  /** Rows of filler, role, conclusion and axiom, for ∃role.filler ⊑ conclusion along one link. */
  readonly propagations = new IntList();
  readonly individuals = new Map<Individual, number>();
  readonly conjunctions = new PairMap();
  private readonly existentials = new PairMap();
  private readonly links = new PairMap();
  private readonly rangedFillers = new PairMap();
  private readonly subConcepts: TermNumbers;
  private readonly supConcepts: TermNumbers;
  /** By role: the concept that holds its ranges, for roles that have or inherit any. */
  private readonly ranges = new Map<number, number>();
  /** The existentials that wait for an automaton: by twice their role, plus 1 if their filler is ⊤. */
  private readonly folded = new Map<number, number[]>();

  private constructor(
    readonly terms: Terms,
    /** Revisions append to it; an inclusion names its axiom by position here. */
    readonly axioms: Axiom[],
  ) {
    const expected = 4 * axioms.length + 16;
    this.shapes = new IntList(expected);
    this.firsts = new IntList(expected);
    this.seconds = new IntList(expected);
    this.inclusions = new IntList(3 * expected);
    this.roles = new ElRoles(axioms);
    this.subConcepts = new TermNumbers(terms, axioms.length);
    this.supConcepts = new TermNumbers(terms, axioms.length);
    this.recognise(terms.thing);
    this.recognise(terms.nothing);
    this.nameRanges();
  }

  /** All of `axioms` lie in the EL fragment. */
  static *of(terms: Terms, axioms: readonly Axiom[]): Task<NormalForm> {
    const form = new NormalForm(terms, [...axioms]);
    yield* visitAll(axioms, (axiom, index) => form.add(axiom, index));
    const automata = form.automata();
    const tooLarge = [...automata].flatMap(([kind, automaton]) => (automaton ? [] : [kind >> 1]));
    if (tooLarge.length > 0) form.roles.composeLinksOf(tooLarge);
    for (const [kind, automaton] of automata) {
      const existentials = form.folded.get(kind)!;
      const needed = form.roles.hasAllLinks(kind >> 1) ? undefined : automaton;
      yield* visitAll(existentials, (existential) => form.unfold(existential, needed));
    }
    form.folded.clear();
    return form;
  }

  get conceptCount(): number {
    return this.shapes.length;
  }

  /**
   * Appends axioms that leave the roles and their ranges as they are. Returns false if further roles
   * would have to be composed; the form then serves no later revision.
   */
  extend(axioms: readonly Axiom[]): boolean {
    for (const axiom of axioms) this.add(axiom, this.axioms.push(axiom) - 1);
    for (const [kind, automaton] of this.automata()) {
      if (!automaton) return false;
      for (const existential of this.folded.get(kind)!) this.unfold(existential, automaton);
      this.folded.delete(kind);
    }
    return true;
  }

  conceptOfClass(named: NamedClass): number {
    return this.recognise(named);
  }

  link(role: number, target: number): number {
    return this.intern(this.links, Shape.Link, role, target);
  }

  private add(axiom: Axiom, index: number): void {
    switch (axiom.kind) {
      case 'SubClassOf':
        return this.require(this.recognise(axiom.args[0]), axiom.args[1], index);
      case 'EquivalentClasses':
        return axiom.args.forEach((sub, at) => {
          this.require(this.recognise(sub), axiom.args.at(at - 1)!, index);
        });
      case 'DisjointClasses':
        return this.separate(axiom.args.map(this.recognise), index);
      case 'ObjectPropertyDomain': {
        const anyEdge = this.existential(this.roles.roleOf(axiom.args[0]), TOP);
        return this.require(anyEdge, axiom.args[1], index);
      }
      case 'ObjectPropertyRange': {
        const range = this.ranges.get(this.roles.roleOf(axiom.args[0]))!;
        return this.require(range, axiom.args[1], index);
      }
      case 'ReflexiveObjectProperty':
        return this.includeInRange(TOP, this.roles.roleOf(axiom.args[0]), index);
      case 'ClassAssertion':
        return this.require(this.nominal(axiom.args[1]), axiom.args[0], index);
      case 'ObjectPropertyAssertion': {
        const role = this.roles.roleOf(axiom.args[0]);
        const target = this.nominal(axiom.args[2]);
        this.include(this.nominal(axiom.args[1]), this.link(role, target), index);
        return this.includeInRange(target, role, index);
      }
      case 'NegativeObjectPropertyAssertion': {
        const [property, source, target] = axiom.args;
        const edge = this.existential(this.roles.roleOf(property), this.nominal(target));
        return this.separate([this.nominal(source), edge], index);
      }
      case 'SameIndividual':
        return axiom.args.forEach((each, at) => {
          this.include(this.nominal(each), this.nominal(axiom.args.at(at - 1)!), index);
        });
      case 'DifferentIndividuals':
        return this.separate(axiom.args.map(this.nominal), index);
      default:
    }
  }

  private nameRanges(): void {
    const { roles, ranges } = this;
    const ranged = new Set<number>();
    for (const axiom of this.axioms) {
      if (axiom.kind === 'ObjectPropertyRange') ranged.add(roles.roleOf(axiom.args[0]));
    }
    roles.properties.forEach((_, role) => {
      if (roles.ancestorsOf(role).some((sup) => ranged.has(sup))) {
        ranges.set(role, this.newConcept());
      }
    });
    for (const [role, range] of ranges) {
      for (const step of roles.superRoles[role]) this.includeInRange(range, step.role, step.axiom);
    }
  }

  private includeInRange(concept: number, role: number, axiom: number): void {
    const range = this.ranges.get(role);
    if (range !== undefined) this.include(concept, range, axiom);
  }

  /** A concept that is derived wherever the expression holds. */
  private readonly recognise = (expression: ClassExpression): number => {
    let concept = this.subConcepts.get(expression);
    if (concept === undefined) {
      concept = this.newRecogniser(expression);
      this.subConcepts.set(expression, concept);
    }
    return concept;
  };

  private newRecogniser(expression: ClassExpression): number {
    switch (expression.kind) {
      case 'Class':
        return this.newConcept();
      case 'ObjectIntersectionOf':
        return expression.args.map(this.recognise).reduce(this.conjunction, TOP);
      case 'ObjectUnionOf':
        return this.union(expression.args.map(this.recognise));
      case 'ObjectOneOf':
        return this.union(expression.args.map(this.nominal));
      case 'ObjectSomeValuesFrom': {
        const [property, filler] = expression.args;
        return this.existential(this.roles.roleOf(property), this.recognise(filler));
      }
      case 'ObjectHasValue': {
        const [property, value] = expression.args;
        return this.existential(this.roles.roleOf(property), this.nominal(value));
      }
      default:
        throw new Error(`${expression.kind} cannot stand on the left in EL`);
    }
  }

  /** Normalises `sub ⊑ expression`. */
  private require(sub: number, expression: ClassExpression, axiom: number): void {
    switch (expression.kind) {
      case 'Class':
        return this.include(sub, this.recognise(expression), axiom);
      case 'ObjectIntersectionOf':
        return expression.args.forEach((conjunct) => this.require(sub, conjunct, axiom));
      case 'ObjectComplementOf':
        return this.separate([sub, this.recognise(expression.args[0])], axiom);
      case 'ObjectSomeValuesFrom': {
        const role = this.roles.roleOf(expression.args[0]);
        const target = this.withRange(role, this.filler(expression.args[1]));
        return this.include(sub, this.link(role, target), axiom);
      }
      case 'ObjectHasValue': {
        const [property, value] = expression.args;
        return this.include(
          sub,
          this.link(this.roles.roleOf(property), this.nominal(value)),
          axiom,
        );
      }
      default:
        throw new Error(`${expression.kind} cannot stand on the right in EL`);
    }
  }

  /** A concept from which the expression follows. */
  private filler(expression: ClassExpression): number {
    if (expression.kind === 'Class') return this.recognise(expression);
    let concept = this.supConcepts.get(expression);
    if (concept === undefined) {
      concept = this.newConcept();
      this.supConcepts.set(expression, concept);
      this.require(concept, expression, DEFINITIONAL);
    }
    return concept;
  }

  private withRange(role: number, filler: number): number {
    const range = this.ranges.get(role);
    if (range === undefined) return filler;
    let concept = this.rangedFillers.get(role, filler);
    if (concept === ABSENT) {
      concept = this.newConcept();
      this.rangedFillers.set(role, filler, concept);
      this.include(concept, filler, DEFINITIONAL);
      this.include(concept, range, DEFINITIONAL);
    }
    return concept;
  }

  /** Makes the concepts pairwise disjoint, half against half, in linear space. */
  private separate(concepts: readonly number[], axiom: number): void {
    const unionOfDisjoint = (start: number, end: number): number => {
      if (end - start === 1) return concepts[start];
      const middle = (start + end) >> 1;
      const halves = [unionOfDisjoint(start, middle), unionOfDisjoint(middle, end)];
      this.include(this.conjunction(halves[0], halves[1]), BOTTOM, axiom);
      return end - start === concepts.length ? TOP : this.union(halves);
    };
    if (concepts.length > 1) unionOfDisjoint(0, concepts.length);
  }

  private union(concepts: readonly number[]): number {
    if (concepts.length === 1) return concepts[0];
    const union = this.newConcept();
    for (const concept of concepts) this.include(concept, union, DEFINITIONAL);
    return union;
  }

  private readonly conjunction = (first: number, second: number): number => {
    const [low, high] = first < second ? [first, second] : [second, first];
    if (low === TOP || low === high) return high;
    return this.intern(this.conjunctions, Shape.Conjunction, low, high);
  };

  private existential(role: number, filler: number): number {
    const count = this.conceptCount;
    const existential = this.intern(this.existentials, Shape.Existential, role, filler);
    if (existential < count) return existential;
    if (this.roles.hasAllLinks(role)) this.unfold(existential, undefined);
    else addTo(this.folded, 2 * role + Number(filler === TOP), existential);
    return existential;
  }

  private automata(): Map<number, ChainAutomaton | undefined> {
    return new Map(
      Array.from(this.folded, ([kind, { length }]) => [
        kind,
        ChainAutomaton.of(this.roles, kind >> 1, kind % 2 === 1, length),
      ]),
    );
  }

  /** Adds the rules that derive an existential: those of its automaton, or else one for a link. */
  private unfold(existential: number, automaton: ChainAutomaton | undefined): void {
    const filler = this.seconds.items[existential];
    if (!automaton) {
      return this.propagate(filler, this.firsts.items[existential], existential, DEFINITIONAL);
    }
    const { stateCount, inclusions, propagations } = automaton;
    const concepts = [filler, existential];
    while (concepts.length < stateCount) concepts.push(this.newConcept(Shape.Existential));
    for (let row = 0; row < inclusions.length; row += 3) {
      this.include(concepts[inclusions[row]], concepts[inclusions[row + 1]], inclusions[row + 2]);
    }
    for (let row = 0; row < propagations.length; row += 4) {
      const [from, to] = [concepts[propagations[row]], concepts[propagations[row + 2]]];
      this.propagate(from, propagations[row + 1], to, propagations[row + 3]);
    }
  }

  private propagate(filler: number, role: number, conclusion: number, axiom: number): void {
    this.propagations.push(filler);
    this.propagations.push(role);
    this.propagations.push(conclusion);
    this.propagations.push(axiom);
  }

  private readonly nominal = (individual: Individual): number => {
    let concept = this.individuals.get(individual);
    if (concept === undefined) this.individuals.set(individual, (concept = this.newConcept()));
    return concept;
  };

  private include(sub: number, sup: number, axiom: number): void {
    if (sub === sup || sup === TOP) return;
    this.inclusions.push(sub);
    this.inclusions.push(sup);
    this.inclusions.push(axiom);
  }

  private intern(known: PairMap, shape: number, first: number, second: number): number {
    let concept = known.get(first, second);
    if (concept === ABSENT) {
      concept = this.newConcept(shape, first, second);
      known.set(first, second, concept);
    }
    return concept;
  }

  private newConcept(shape: number = Shape.Atom, first = 0, second = 0): number {
    this.shapes.push(shape);
    this.firsts.push(first);
    this.seconds.push(second);
    return this.shapes.length - 1;
  }
}
