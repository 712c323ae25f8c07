import { PairMap } from '../runtime/pair-map';
import type { Concept, Concepts, Restriction } from './concepts';
import type { RoleBox } from './role-box';
import type { WideDisjunction } from './wide-disjunction';

/** trigger ⊑ ∀role.filler */
export interface Universal {
  readonly role: number;
  readonly filler: number;
  readonly source: number;
}

/** trigger ⊑ heads[0] ⊔ heads[1] ⊔ …, cheapest first. */
export interface Disjunction {
  readonly id: number;
  readonly trigger: number;
  readonly heads: readonly number[];
  readonly source: number;
  /** How often each head has been refuted; the search tries the luckiest first. */
  readonly failures: number[];
  /** For one with so many heads that reading them all at each step would take quadratic time. */
  readonly wide: WideDisjunction | undefined;
}

/** Concepts that no element has all of. `sources` is undefined if the proof was not traced. */
export interface LocalNogood {
  readonly concepts: readonly number[];
  readonly sources: readonly number[] | undefined;
}

const NO_UNIVERSALS: readonly Universal[] = [];

/** All that follows when one concept enters a label. */
export class ConceptRules {
  /** Pairs of a consequence and its source. */
  implications: number[] | undefined = undefined;
  /** Pairs of another concept and the marker of their conjunction. */
  conjunctions: number[] | undefined = undefined;
  disjunctions: Disjunction[] | undefined = undefined;
  /** The disjunctions of which this concept refutes a head. */
  narrows: Disjunction[] | undefined = undefined;
  universals: Universal[] | undefined = undefined;
  /** The bits of the roles of its universals. */
  roleMask = 0;
  atLeast: Restriction | undefined = undefined;
  /** Its filler is the marker of the neighbours that count. */
  atMost: Restriction | undefined = undefined;
  /** Sets of concepts, this one among them, that search has shown to be unsatisfiable. */
  nogoods: LocalNogood[] | undefined = undefined;
  /** Whether a rule can demand the concept. If not, it only records a refuted choice. */
  isRequired = false;
  /** Whether an at-most restriction counts the nodes that have it. */
  isCounted = false;
  /** Whether its negation is the filler of an at-least restriction. */
  isDenied = false;
  /** Builds the rules of an automaton state, when a label first needs them. */
  build: (() => void) | undefined = undefined;
  universalsByRole: Map<number, readonly Universal[]> | undefined = undefined;

  constructor(readonly concept: Concept) {}
}

/** The compiled ontology: for each concept, the rules that it triggers. */
export class Rules {
  readonly disjunctions: Disjunction[] = [];
  readonly conjunctionMarkers = new PairMap();
  private readonly byConcept: ConceptRules[] = [];
  private readonly masks: number[] = [];

  constructor(
    readonly concepts: Concepts,
    readonly roleBox: RoleBox,
  ) {}

  /** The rules as they stand; an automaton state may not have its own yet. */
  entry(concept: number): ConceptRules {
    const { byConcept } = this;
    while (byConcept.length <= concept) {
      byConcept.push(new ConceptRules(this.concepts.table[byConcept.length]));
    }
    return byConcept[concept];
  }

  of(concept: number): ConceptRules {
    const rules = concept < this.byConcept.length ? this.byConcept[concept] : this.entry(concept);
    const { build } = rules;
    if (build) {
      rules.build = undefined;
      build();
    }
    return rules;
  }

  /** An atom that rules derive. */
  newMarker(): number {
    const marker = this.concepts.newAtom();
    this.entry(marker).isRequired = true;
    return marker;
  }

  /** ∃role.X for a fresh X. It changes no other rule, so it may be made after compilation. */
  demandFor(role: number): number {
    const filler = this.newMarker();
    const concept = this.concepts.some(role, filler);
    Object.assign(this.entry(concept), { isRequired: true, atLeast: { count: 1, role, filler } });
    return concept;
  }

  addImplication(trigger: number, consequence: number, source: number): void {
    if (trigger !== consequence)
      (this.entry(trigger).implications ??= []).push(consequence, source);
  }

  addUniversal(trigger: number, role: number, filler: number, source: number): void {
    const rules = this.entry(trigger);
    (rules.universals ??= []).push({ role, filler, source });
    rules.roleMask |= bitOf(role);
  }

  /** The universals that apply along an edge with this role. */
  universalsAlong(rules: ConceptRules, role: number): readonly Universal[] {
    const { universals } = rules;
    if (!universals || (rules.roleMask & this.maskAbove(role)) === 0) return NO_UNIVERSALS;
    if (universals.length === 1) {
      return this.roleBox.isSubRole(role, universals[0].role) ? universals : NO_UNIVERSALS;
    }
    let along = rules.universalsByRole?.get(role);
    if (!along) {
      const above = this.roleBox.ancestorsOf(role);
      along = universals.filter((universal) => above.includes(universal.role));
      (rules.universalsByRole ??= new Map()).set(role, along);
    }
    return along;
  }

  /** The bits of the role and of all above it. No universal with other bits applies along it. */
  maskAbove(role: number): number {
    const { masks } = this;
    while (masks.length <= role)
      masks.push(this.roleBox.ancestorsOf(masks.length).reduce((all, sup) => all | bitOf(sup), 0));
    return masks[role];
  }
}

/** One of 30 bits, so that a mask is a small integer on any machine. */
function bitOf(role: number): number {
  return 1 << (role % 30);
}
