import type {
  Axiom,
  ClassExpression,
  Individual,
  NamedClass,
  ObjectPropertyExpression,
} from '../owl/model';
import { TermNumbers } from '../owl/term-numbers';
import type { Terms } from '../owl/terms';
import { addTo } from '../runtime/grouping';
import { grown, IntList } from '../runtime/int-list';
import { ABSENT, PairMap } from '../runtime/pair-map';
import { visitAll, type Task } from '../runtime/task';
import { ChainAutomaton } from './chain-automaton';
import { ElGrammar, isElRole, rolesWithUnsafeRanges } from './fragment';
import { cycleWatchersFor, isOrderAxiom, type OrderAxiom } from './orders';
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
  conceptCount = 0;
  /** By concept. A new concept may replace the arrays. */
  shapes: Int32Array;
  firsts: Int32Array;
  seconds: Int32Array;
  /** Rows of sub, sup and axiom. */
  readonly inclusions: IntList;
  /** Rows of filler, role, conclusion and axiom, for ∃role.filler ⊑ conclusion along one link. */
  readonly propagations: IntList;
  readonly individuals = new Map<Individual, number>();
  /** Rows of two conjuncts and their conjunction. */
  readonly conjunctions: IntList;
  private readonly conjunctionsByParts: PairMap;
  private readonly links = new PairMap();
  private readonly rangedFillers = new PairMap();
  private readonly subConcepts: TermNumbers;
  private readonly supConcepts: TermNumbers;
  private readonly statedLinks: TermNumbers;
  /** The roles of the links that class expressions ask for. */
  private readonly demanded = new Set<number>();
  /** Irreflexivity and asymmetry. With any, the form holds for these axioms only, and takes no edit. */
  readonly orders: OrderAxiom[] = [];
  /** Set once an expression has turned out to lie outside EL. */
  private isOutsideEl = false;
  /** By role: the concept that holds its ranges, for roles that have or inherit any. */
  private readonly ranges = new Map<number, number>();
  /** The existentials that wait for an automaton: by twice their role, plus 1 if their filler is ⊤. */
  private readonly folded = new Map<number, number[]>();

  private constructor(
    readonly terms: Terms,
    /** Revisions append to it; an inclusion names its axiom by position here. */
    readonly axioms: Axiom[],
    /** The positions of the axioms that may be about roles. */
    aboutRoles: readonly number[],
  ) {
    const expected = 4 * axioms.length + 16;
    this.shapes = new Int32Array(expected);
    this.firsts = new Int32Array(expected);
    this.seconds = new Int32Array(expected);
    this.inclusions = new IntList(3 * expected);
    this.propagations = new IntList(expected);
    this.conjunctions = new IntList(expected);
    this.conjunctionsByParts = new PairMap(axioms.length);
    this.roles = new ElRoles(axioms, aboutRoles);
    this.subConcepts = new TermNumbers(terms, axioms.length);
    this.supConcepts = new TermNumbers(terms, axioms.length);
    this.statedLinks = new TermNumbers(terms, axioms.length);
    this.recognise(terms.thing);
    this.recognise(terms.nothing);
  }

  /** Undefined unless the axioms are their own `elFragment`, but for some `orders`. It keeps the array. */
  static *of(terms: Terms, axioms: Axiom[]): Task<NormalForm | undefined> {
    const aboutRoles = positionsOfRoleAxioms(terms, axioms);
    if (!aboutRoles) return undefined;
    const ranged = aboutRoles.flatMap((at) => {
      const { kind, args } = axioms[at];
      return kind === 'ObjectPropertyRange' ? [args[0]] : [];
    });
    const unsafe = rolesWithUnsafeRanges(ranged.length > 0 ? axioms : []);
    if (ranged.some((role) => unsafe.has(role))) return undefined;
    const form = new NormalForm(terms, axioms, aboutRoles);
    const isOrderOfSimple = (axiom: Axiom) =>
      isOrderAxiom(axiom) && form.roles.isSimple(form.roleOf(axiom.args[0]));
    if (aboutRoles.some((at) => isOrderOfSimple(axioms[at]))) return undefined;
    form.nameRanges(ranged);
    yield* visitAll(axioms, (axiom, index) => form.isOutsideEl || form.add(axiom, index));
    for (const at of aboutRoles) {
      const axiom = axioms[at];
      if (!isOrderAxiom(axiom) || form.isOutsideEl) continue;
      form.addOrder(axiom, at);
      yield;
    }
    if (form.isOutsideEl) return undefined;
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
        for (let at = 0, { args } = axiom; at < args.length; at++) {
          this.require(this.recognise(args[at]), args[at === 0 ? args.length - 1 : at - 1], index);
        }
        return;
      case 'DisjointClasses':
        return this.separate(axiom.args.map(this.recognise), index);
      case 'ObjectPropertyDomain': {
        const anyEdge = this.existential(this.roleOf(axiom.args[0]), TOP);
        return this.require(anyEdge, axiom.args[1], index);
      }
      case 'ObjectPropertyRange': {
        const range = this.ranges.get(this.roleOf(axiom.args[0]))!;
        return this.require(range, axiom.args[1], index);
      }
      case 'ReflexiveObjectProperty':
        return this.includeInRange(TOP, this.roleOf(axiom.args[0]), index);
      case 'ClassAssertion':
        return this.require(this.nominal(axiom.args[1]), axiom.args[0], index);
      case 'ObjectPropertyAssertion': {
        const role = this.roleOf(axiom.args[0]);
        const target = this.nominal(axiom.args[2]);
        this.include(this.nominal(axiom.args[1]), this.link(role, target), index);
        return this.includeInRange(target, role, index);
      }
      case 'NegativeObjectPropertyAssertion': {
        const [property, source, target] = axiom.args;
        const edge = this.existential(this.roleOf(property), this.nominal(target));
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

  /** No watcher leads back to itself: in one step, or for asymmetry in two. */
  private addOrder(axiom: OrderAxiom, index: number): void {
    const role = this.roleOf(axiom.args[0]);
    const watchers = cycleWatchersFor(axiom, this.axioms, this.roles, this.demanded);
    this.orders.push(axiom);
    if (!watchers) this.isOutsideEl = true;
    for (const watcher of watchers?.map(this.nominal) ?? []) {
      const back = this.existential(role, watcher);
      const isLoop = axiom.kind === 'IrreflexiveObjectProperty';
      this.separate([watcher, isLoop ? back : this.existential(role, back)], index);
    }
  }

  private roleOf(property: ObjectPropertyExpression): number {
    if (!isElRole(this.terms, property)) this.isOutsideEl = true;
    return this.roles.roleOf(property);
  }

  private nameRanges(properties: readonly ObjectPropertyExpression[]): void {
    const { roles, ranges } = this;
    const ranged = new Set(properties.map((property) => roles.roleOf(property)));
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
      case 'ObjectIntersectionOf': {
        let all = TOP;
        for (let at = 0, { args } = expression; at < args.length; at++)
          all = this.conjunction(all, this.recognise(args[at]));
        return all;
      }
      case 'ObjectUnionOf':
        return this.union(expression.args.map(this.recognise));
      case 'ObjectOneOf':
        return this.union(expression.args.map(this.nominal));
      case 'ObjectSomeValuesFrom': {
        const { args } = expression;
        return this.existential(this.roleOf(args[0]), this.recognise(args[1]));
      }
      case 'ObjectHasValue': {
        const [property, value] = expression.args;
        return this.existential(this.roleOf(property), this.nominal(value));
      }
      default:
        this.isOutsideEl = true;
        return BOTTOM;
    }
  }

  /** Normalises `sub ⊑ expression`. */
  private require(sub: number, expression: ClassExpression, axiom: number): void {
    switch (expression.kind) {
      case 'Class':
        return this.include(sub, this.recognise(expression), axiom);
      case 'ObjectIntersectionOf':
        for (let at = 0, { args } = expression; at < args.length; at++)
          this.require(sub, args[at], axiom);
        return;
      case 'ObjectComplementOf':
        return this.separate([sub, this.recognise(expression.args[0])], axiom);
      case 'ObjectSomeValuesFrom': {
        let link = this.statedLinks.get(expression);
        if (link === undefined) {
          const role = this.roleOf(expression.args[0]);
          link = this.newConcept(
            Shape.Link,
            role,
            this.withRange(role, this.filler(expression.args[1])),
          );
          this.demanded.add(role);
          this.statedLinks.set(expression, link);
        }
        return this.include(sub, link, axiom);
      }
      case 'ObjectHasValue': {
        const [property, value] = expression.args;
        this.demanded.add(this.roleOf(property));
        return this.include(sub, this.link(this.roleOf(property), this.nominal(value)), axiom);
      }
      default:
        this.isOutsideEl = true;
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
    if (concepts.length < 2) return;
    const middle = concepts.length >> 1;
    const first = this.unionOfDisjoint(concepts, 0, middle, axiom);
    const second = this.unionOfDisjoint(concepts, middle, concepts.length, axiom);
    this.include(this.conjunction(first, second), BOTTOM, axiom);
  }

  private unionOfDisjoint(
    concepts: readonly number[],
    start: number,
    end: number,
    axiom: number,
  ): number {
    if (end - start === 1) return concepts[start];
    const middle = (start + end) >> 1;
    const halves = [
      this.unionOfDisjoint(concepts, start, middle, axiom),
      this.unionOfDisjoint(concepts, middle, end, axiom),
    ];
    this.separate(halves, axiom);
    return this.union(halves);
  }

  private union(concepts: readonly number[]): number {
    if (concepts.length === 1) return concepts[0];
    const union = this.newConcept();
    for (const concept of concepts) this.include(concept, union, DEFINITIONAL);
    return union;
  }

  private conjunction(first: number, second: number): number {
    const low = Math.min(first, second);
    const high = Math.max(first, second);
    if (low === TOP || low === high) return high;
    const count = this.conceptCount;
    const both = this.intern(this.conjunctionsByParts, Shape.Conjunction, low, high);
    if (both === count) this.conjunctions.push3(low, high, both);
    return both;
  }

  private existential(role: number, filler: number): number {
    const existential = this.newConcept(Shape.Existential, role, filler);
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
    const filler = this.seconds[existential];
    if (!automaton) {
      return this.propagate(filler, this.firsts[existential], existential, DEFINITIONAL);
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
    this.propagations.push3(filler, role, conclusion);
    this.propagations.push(axiom);
  }

  private readonly nominal = (individual: Individual): number => {
    let concept = this.individuals.get(individual);
    if (concept === undefined) this.individuals.set(individual, (concept = this.newConcept()));
    return concept;
  };

  private include(sub: number, sup: number, axiom: number): void {
    if (sub === sup || sup === TOP) return;
    this.inclusions.push3(sub, sup, axiom);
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
    const concept = this.conceptCount++;
    if (concept === this.shapes.length) {
      this.shapes = grown(this.shapes, concept + 1);
      this.firsts = grown(this.firsts, concept + 1);
      this.seconds = grown(this.seconds, concept + 1);
    }
    this.shapes[concept] = shape;
    this.firsts[concept] = first;
    this.seconds[concept] = second;
    return concept;
  }
}

/** Undefined if one of them lies outside EL. Normalising finds that out for the other axioms. */
function positionsOfRoleAxioms(terms: Terms, axioms: readonly Axiom[]): number[] | undefined {
  const grammar = new ElGrammar(terms);
  const positions: number[] = [];
  for (let at = 0; at < axioms.length; at++) {
    const { kind } = axioms[at];
    if (kind === 'SubClassOf' || kind === 'EquivalentClasses' || kind === 'DisjointClasses')
      continue;
    if (kind === 'ClassAssertion' || kind === 'ObjectPropertyAssertion') continue;
    if (!grammar.admits(axioms[at]) && !isOrderAxiom(axioms[at])) return undefined;
    positions.push(at);
  }
  return positions;
}
