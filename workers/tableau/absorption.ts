import { ABSENT } from '../runtime/pair-map';
import { ANY_VALUE, BOTTOM, not, TOP, type Concepts, type Restriction } from './concepts';
import type { RoleAutomata } from './role-automata';
import { inverse } from './role-box';
import type { Disjunction, Rules } from './rules';
import { DEFINITIONAL } from './sources';
import type { Definition } from './translation';
import { conjunctsOf } from './unfolding';
import { WideDisjunction } from './wide-disjunction';

const MAX_RECURSION = 20;

/**
 * Turns inclusions into rules that fire only where they can matter.
 *
 * In the model that a tableau builds, an atom is false unless a label holds it. So a concept made of
 * atoms, ⊓, ⊔ and ∃ can be recognised by deterministic rules, which derive its *marker*. The
 * recognisable part of an inclusion becomes its trigger; only the rest is left to choice.
 */
export class Absorption {
  private readonly concepts: Concepts;
  private readonly markers = new Map<number, number>();
  private readonly approximations = new Map<number, number>();
  private readonly uncompiled: number[] = [];
  private depth = 0;

  constructor(
    private readonly rules: Rules,
    private readonly automata: RoleAutomata,
    private readonly lazy: ReadonlyMap<number, Definition>,
  ) {
    this.concepts = rules.concepts;
    this.require(TOP);
    this.require(ANY_VALUE);
  }

  addInclusion(sub: number, sup: number, source: number): void {
    if (sub === BOTTOM || sup === TOP) return;
    const [left, right] = [this.concepts.table[sub], this.concepts.table[sup]];
    if (left.shape === 'or') {
      for (const operand of left.operands) this.addInclusion(operand, sup, source);
    } else if (this.approximate(sub) === sub) {
      this.addConsequence(this.markerOf(sub), sup, source);
    } else if (right.shape === 'and') {
      for (const operand of right.operands) this.addInclusion(sub, operand, source);
    } else {
      this.addClause(TOP, this.concepts.or([not(sub), sup]), source);
    }
  }

  /** Adds trigger ⊑ consequence, where the trigger is the very concept in a label. */
  addConsequence(trigger: number, consequence: number, source: number): void {
    const concept = this.concepts.table[consequence];
    if (concept.shape === 'and') {
      for (const operand of concept.operands) this.addConsequence(trigger, operand, source);
    } else if (concept.shape === 'or') {
      this.addClause(trigger, consequence, source);
    } else if (concept.shape === 'all') {
      const from = this.rules.roleBox.isData(inverse(concept.role)) ? ANY_VALUE : trigger;
      this.automata.addUniversal(from, concept.role, this.require(concept.filler), source);
    } else if (consequence !== TOP) {
      this.rules.addImplication(trigger, this.require(consequence), source);
    }
  }

  /**
   * Adds marker ⊓ body ⊑ name for a lazy definition. Done for all of them, it makes a label with the
   * marker name every class of its element, so there a lazy conjunct can be a trigger.
   */
  recogniseAt(marker: number, { name, body, source }: Definition): void {
    const { concepts } = this;
    const concept = concepts.table[body];
    for (const operand of concept.shape === 'or' ? concept.operands : [body]) {
      const conjuncts = conjunctsOf(concepts, operand);
      const names = conjuncts.filter((each) => this.lazy.has(each));
      const clause = concepts.or([
        name,
        ...conjuncts.filter((each) => !this.lazy.has(each)).map(not),
      ]);
      this.addClause(TOP, clause, source, [...names.map((each) => this.require(each)), marker]);
    }
  }

  /** Makes a concept fit to enter labels. */
  require(concept: number): number {
    const rules = this.rules.entry(concept);
    if (!rules.isRequired) this.uncompiled.push(concept);
    rules.isRequired = true;
    return concept;
  }

  /** A marker that is in the label of every element that satisfies the concept, and maybe more. */
  necessaryMarkerOf(concept: number): number {
    return this.markerOf(this.approximate(concept));
  }

  finish(): void {
    while (this.uncompiled.length > 0) this.compile(this.uncompiled.pop()!);
    this.automata.finish();
  }

  private compile(literal: number): void {
    const concept = this.concepts.table[literal];
    const rules = this.rules.entry(literal);
    const definition = this.lazy.get(literal & ~1);
    if (definition) {
      const body = literal === definition.name ? definition.body : not(definition.body);
      this.addConsequence(literal, body, definition.source);
    } else if (concept.shape === 'atLeast') {
      rules.atLeast = concept;
      this.require(concept.filler);
      if (this.concepts.table[concept.filler].shape === 'negatedAtom')
        this.rules.entry(not(concept.filler)).isDenied = true;
    } else if (concept.shape === 'atMost') {
      const { count, role } = concept;
      rules.atMost = { count, role, filler: this.countedMarker(literal, concept) };
      this.rules.entry(rules.atMost.filler).isCounted = true;
    } else if (concept.shape === 'and' || concept.shape === 'or' || concept.shape === 'all') {
      this.addConsequence(literal, literal, DEFINITIONAL);
    }
  }

  /** The choose rule, where it is needed: each neighbour is no filler, or is marked as one. */
  private countedMarker(atMost: number, { role, filler }: Restriction): number {
    if (this.approximate(filler) === filler) return this.markerOf(filler);
    const marker = this.rules.newMarker();
    const choice = this.concepts.or([not(filler), marker]);
    this.rules.addUniversal(atMost, role, this.require(choice), DEFINITIONAL);
    return marker;
  }

  private addClause(
    firstTrigger: number,
    clause: number,
    source: number,
    lastTriggers: readonly number[] = [],
  ): void {
    if (clause === TOP) return;
    const concept = this.concepts.table[clause];
    const triggers = [firstTrigger];
    const heads: number[] = [];
    for (const disjunct of concept.shape === 'or' ? concept.operands : [clause]) {
      const condition = this.approximate(not(disjunct));
      triggers.push(this.markerOf(condition));
      if (condition !== not(disjunct)) heads.push(disjunct);
    }
    const trigger = this.conjunctionOf(triggers.concat(lastTriggers));
    if (heads.length <= 1) return this.addConsequence(trigger, heads[0] ?? BOTTOM, source);

    heads.sort((first, second) => this.costOf(first) - this.costOf(second));
    const { rules } = this;
    const id = rules.disjunctions.length;
    const failures = heads.map(() => 0);
    const wide = WideDisjunction.ifNeeded(heads);
    const disjunction: Disjunction = { id, trigger, heads, source, failures, wide };
    rules.disjunctions.push(disjunction);
    (rules.entry(trigger).disjunctions ??= []).push(disjunction);
    for (const head of heads)
      (rules.entry(not(this.require(head))).narrows ??= []).push(disjunction);
  }

  /** A choice that adds a class triggers more rules, and leaves a subsumer to be ruled out. */
  private costOf(literal: number, levels = 3): number {
    const concept = this.concepts.table[literal];
    switch (concept.shape) {
      case 'atLeast':
        return concept.count === 1 ? 2 : 4;
      case 'and':
      case 'or':
        if (levels === 0) return 2;
        return concept.operands.reduce(
          (most, each) => Math.max(most, this.costOf(each, levels - 1)),
          0,
        );
      case 'nominal':
      case 'self':
      case 'atom':
        return 3;
      case 'negatedAtom':
        return this.lazy.has(not(literal)) ? 2 : 0;
      default:
        return 1;
    }
  }

  /** A recognisable concept that the given one implies: itself if it is recognisable. */
  private readonly approximate = (literal: number): number => {
    if (this.concepts.table[literal].shape === 'atom')
      return this.lazy.has(literal) ? TOP : literal;
    return this.memoised(this.approximations, literal, (each) => this.newApproximation(each));
  };

  /** Past some depth it fills the memo from the inside out, as a browser's worker has little stack. */
  private memoised(
    memo: Map<number, number>,
    literal: number,
    compute: (literal: number) => number,
  ): number {
    const known = memo.get(literal);
    if (known !== undefined) return known;
    if (this.depth < MAX_RECURSION) {
      this.depth++;
      const value = compute(literal);
      this.depth--;
      memo.set(literal, value);
      return value;
    }
    const pending = [literal];
    while (pending.length > 0) {
      const { length } = pending;
      const next = pending[length - 1];
      for (const part of this.concepts.positivePartsOf(next)) {
        if (!memo.has(part) && this.concepts.positivePartsOf(part).length > 0) pending.push(part);
      }
      if (pending.length > length) continue;
      if (!memo.has(next)) memo.set(next, compute(next));
      pending.pop();
    }
    return memo.get(literal)!;
  }

  private newApproximation(literal: number): number {
    const { concepts } = this;
    const concept = concepts.table[literal];
    switch (concept.shape) {
      case 'atom':
      case 'nominal':
        return this.lazy.has(literal) ? TOP : literal;
      case 'and':
      case 'or': {
        const operands = concept.operands.map(this.approximate);
        if (operands.every((each, at) => each === concept.operands[at])) return literal;
        return concepts[concept.shape](operands);
      }
      case 'atLeast': {
        const isData = this.rules.roleBox.isData(concept.role);
        return concepts.some(concept.role, isData ? ANY_VALUE : this.approximate(concept.filler));
      }
      case 'self':
        return concepts.some(concept.role, TOP);
      default:
        return literal === BOTTOM ? BOTTOM : TOP;
    }
  }

  private readonly markerOf = (recognisable: number): number => {
    if (this.concepts.positivePartsOf(recognisable).length === 0) return this.require(recognisable);
    return this.memoised(this.markers, recognisable, (each) => this.newMarker(each));
  };

  private newMarker(recognisable: number): number {
    const concept = this.concepts.table[recognisable];
    const parts = this.concepts.positivePartsOf(recognisable).map(this.markerOf);
    if (concept.shape === 'and') return this.conjunctionOf(parts);
    const marker = this.rules.newMarker();
    if (concept.shape === 'atLeast') {
      this.automata.addUniversal(parts[0], inverse(concept.role), marker, DEFINITIONAL);
    } else {
      for (const part of parts) this.rules.addImplication(part, marker, DEFINITIONAL);
    }
    return marker;
  }

  private conjunctionOf(markers: readonly number[]): number {
    const { rules } = this;
    return markers.reduce((first, second) => {
      const [low, high] = first < second ? [first, second] : [second, first];
      if (low === TOP || low === high) return high;
      let both = rules.conjunctionMarkers.get(low, high);
      if (both === ABSENT) {
        both = rules.newMarker();
        rules.conjunctionMarkers.set(low, high, both);
        (rules.entry(low).conjunctions ??= []).push(high, both);
        (rules.entry(high).conjunctions ??= []).push(low, both);
      }
      return both;
    }, TOP);
  }
}
