import type { ValueSet } from '../owl/datatypes/value-set';
import type { DataRange, Individual, NamedClass } from '../owl/model';
import { ABSENT, PairMap } from '../runtime/pair-map';

export const TOP = 0;
export const BOTTOM = 1;
/** What ⊤ is for data values. */
export const ANY_VALUE = 2;

export function not(concept: number): number {
  return concept ^ 1;
}

export interface Restriction {
  readonly count: number;
  readonly role: number;
  readonly filler: number;
}

/** A data range that the datatype map cannot evaluate, and why. */
export interface OpaqueRange {
  readonly range: DataRange;
  readonly reason: string;
}

export type Concept =
  | { readonly shape: 'atom' | 'negatedAtom' }
  | { readonly shape: 'nominal'; readonly individual: Individual }
  | { readonly shape: 'and'; readonly operands: readonly number[] }
  | { readonly shape: 'or'; readonly operands: readonly number[] }
  | ({ readonly shape: 'atLeast' } & Restriction)
  | ({ readonly shape: 'atMost' } & Restriction)
  | { readonly shape: 'all'; readonly role: number; readonly filler: number }
  | { readonly shape: 'self' | 'noSelf'; readonly role: number }
  | { readonly shape: 'values'; readonly values: ValueSet }
  | { readonly shape: 'opaque'; readonly opaque: OpaqueRange };

const NO_PARTS: readonly number[] = [];
const ATOM: Concept = { shape: 'atom' };
const NEGATED_ATOM: Concept = { shape: 'negatedAtom' };

function ascending(first: number, second: number): number {
  return first - second;
}

/** Interned concepts in negation normal form. A concept and its negation differ in the last bit. */
export class Concepts {
  readonly table: Concept[] = [ATOM, NEGATED_ATOM, ATOM, NEGATED_ATOM];
  readonly classes = new Map<NamedClass, number>();
  readonly nominals = new Map<Individual, number>();
  hasOpaqueRanges = false;
  /** The largest number in an at-most restriction, or in the negation of an at-least one. */
  largestAtMost = 0;
  /** The roles r for which there is a concept ≤1 r.⊤, or its like for data values. */
  readonly functionalRoles = new Set<number>();
  private readonly existentials = new PairMap();
  private readonly byKey = new Map<string, number>();

  newAtom(): number {
    return this.add(ATOM, NEGATED_ATOM);
  }

  /** Makes a concept, wherever it occurs, mean no more than an atom. */
  makeAtomic(concept: number): void {
    this.table[concept] = ATOM;
    this.table[not(concept)] = NEGATED_ATOM;
  }

  named(named: NamedClass): number {
    let concept = this.classes.get(named);
    if (concept === undefined) this.classes.set(named, (concept = this.newAtom()));
    return concept;
  }

  nominal(individual: Individual): number {
    let concept = this.nominals.get(individual);
    if (concept === undefined) {
      concept = this.add({ shape: 'nominal', individual }, NEGATED_ATOM);
      this.nominals.set(individual, concept);
    }
    return concept;
  }

  and(conjuncts: readonly number[]): number {
    const all: number[] = [];
    for (let at = 0; at < conjuncts.length; at++) {
      const concept = this.table[conjuncts[at]];
      if (concept.shape === 'and') for (const each of concept.operands) all.push(each);
      else all.push(conjuncts[at]);
    }
    // Sorted, a concept stands beside its copies and its negation.
    all.sort(ascending);
    const operands: number[] = [];
    for (let at = 0, last = TOP; at < all.length; last = all[at++]) {
      if (all[at] === not(last)) return BOTTOM;
      if (all[at] !== last) operands.push(all[at]);
    }
    if (operands.length <= 1) return operands[0] ?? TOP;
    return this.intern(operands.join(), () =>
      this.add({ shape: 'and', operands }, { shape: 'or', operands: operands.map(not) }),
    );
  }

  or(disjuncts: readonly number[]): number {
    return not(this.and(disjuncts.map(not)));
  }

  some(role: number, filler: number): number {
    if (filler === BOTTOM || filler === not(ANY_VALUE)) return BOTTOM;
    let concept = this.existentials.get(role, filler);
    if (concept === ABSENT) {
      const universal: Concept = { shape: 'all', role, filler: not(filler) };
      concept = this.add({ shape: 'atLeast', count: 1, role, filler }, universal);
      this.existentials.set(role, filler, concept);
    }
    return concept;
  }

  all(role: number, filler: number): number {
    return not(this.some(role, not(filler)));
  }

  atLeast(count: number, role: number, filler: number): number {
    if (count === 0) return TOP;
    if (count === 1 || filler === BOTTOM) return this.some(role, filler);
    if (count === 2 && (filler === TOP || filler === ANY_VALUE)) this.functionalRoles.add(role);
    this.largestAtMost = Math.max(this.largestAtMost, count - 1);
    return this.intern(`≥${count} ${role} ${filler}`, () =>
      this.add(
        { shape: 'atLeast', count, role, filler },
        { shape: 'atMost', count: count - 1, role, filler },
      ),
    );
  }

  atMost(count: number, role: number, filler: number): number {
    return not(this.atLeast(count + 1, role, filler));
  }

  self(role: number): number {
    const forward = role & ~1;
    return this.intern(`self ${forward}`, () =>
      this.add({ shape: 'self', role: forward }, { shape: 'noSelf', role: forward }),
    );
  }

  values(values: ValueSet): number {
    let complement: ValueSet | undefined;
    const negation = {
      shape: 'values' as const,
      get values() {
        return (complement ??= values.complement());
      },
    };
    return this.add({ shape: 'values', values }, negation);
  }

  opaque(opaque: OpaqueRange): number {
    this.hasOpaqueRanges = true;
    return this.add({ shape: 'opaque', opaque }, { shape: 'opaque', opaque });
  }

  /** The operands of ⊓ and ⊔, and the filler of an at-least restriction. */
  positivePartsOf(literal: number): readonly number[] {
    const concept = this.table[literal];
    if (concept.shape === 'and' || concept.shape === 'or') return concept.operands;
    return concept.shape === 'atLeast' ? [concept.filler] : NO_PARTS;
  }

  private intern(key: string, create: () => number): number {
    let concept = this.byKey.get(key);
    if (concept === undefined) this.byKey.set(key, (concept = create()));
    return concept;
  }

  private add(concept: Concept, negation: Concept): number {
    return this.table.push(concept, negation) - 2;
  }
}
