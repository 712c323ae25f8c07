import { grown, IntList } from '../../runtime/int-list';
import { ABSENT } from '../../runtime/pair-map';
import { ANY_VALUE, BOTTOM, TOP, type Restriction } from '../concepts';
import { inverse } from '../role-box';
import type { ConceptRules, Disjunction, Rules } from '../rules';

/** The concepts of the context that is being visited, and the rules that stay within one element. */
export class Label extends IntList {
  /** What the closed part of the label holds, by kind. */
  withUniversals: ConceptRules[] = [];
  atLeasts: number[] = [];
  atMosts: Restriction[] = [];
  disjunctions: Disjunction[] = [];
  nominals: number[] = [];
  /** The roles of its Self restrictions, and their inverses. */
  loops: number[] = [];
  forbiddenLoops: number[] = [];
  /** Equal versions mean equal `withUniversals`. */
  version = 0;
  private versionCount = 0;
  private earlierVersions: number[] = [];
  private closedCount = 0;
  /** How many of `withUniversals` have been applied along all loops. */
  private loopedCount = 0;
  /** The concepts of the label bear the current stamp. */
  private stamps: Int32Array;
  private stamp = 0;
  /** By concept: 1 once it is known to belong on none of the lists. */
  private isPlain: Int32Array;

  constructor(private readonly rules: Rules) {
    super(256);
    this.stamps = new Int32Array(rules.concepts.table.length + 2);
    this.isPlain = new Int32Array(this.stamps.length);
  }

  /** It grows with the label, exactly when the successors may change. */
  get restrictionCount(): number {
    return this.withUniversals.length + this.atLeasts.length + this.atMosts.length;
  }

  get isClosed(): boolean {
    return this.closedCount === this.length;
  }

  /** Starts over with `source[start]` up to `source[end]`, which must be closed. */
  load(source: Int32Array, start: number, end: number): void {
    const stamp = ++this.stamp;
    this.version = ++this.versionCount;
    this.earlierVersions = [];
    this.withUniversals = [];
    this.atLeasts = [];
    this.atMosts = [];
    this.disjunctions = [];
    this.nominals = [];
    this.loops = [];
    this.forbiddenLoops = [];
    if (end - start > this.items.length) this.items = grown(this.items, end - start);
    if (this.rules.concepts.table.length > this.stamps.length) this.makeRoom();
    const { items, stamps, isPlain } = this;
    for (let at = start; at < end; at++) {
      const concept = source[at];
      items[at - start] = concept;
      stamps[concept] = stamp;
      if (isPlain[concept] === 0) this.note(concept, this.rules.of(concept));
    }
    this.length = this.closedCount = end - start;
    this.loopedCount = this.withUniversals.length;
  }

  has(concept: number): boolean {
    return concept < this.stamps.length && this.stamps[concept] === this.stamp;
  }

  hasAny(concepts: readonly number[]): boolean {
    for (let at = 0; at < concepts.length; at++) if (this.has(concepts[at])) return true;
    return false;
  }

  add(concept: number): void {
    if (concept >= this.stamps.length) this.makeRoom();
    const { stamps, stamp } = this;
    if (stamps[concept] === stamp) return;
    stamps[concept] = stamp;
    if (this.length === this.items.length) this.items = grown(this.items, this.length + 1);
    this.items[this.length++] = concept;
    if (stamps[concept ^ 1] === stamp) this.add(BOTTOM);
  }

  addAll(concepts: ArrayLike<number>): void {
    for (let at = 0; at < concepts.length; at++) this.add(concepts[at]);
  }

  /** Applies the rules to the new concepts. Returns false if the label is contradictory. */
  close(): boolean {
    while (this.closedCount < this.length && this.stamps[BOTTOM] !== this.stamp) {
      const concept = this.items[this.closedCount++];
      const rules = this.rules.of(concept);
      const { implications } = rules;
      if (this.isPlain[concept] === 0) this.note(concept, rules);
      if (implications)
        for (let at = 0; at < implications.length; at += 2) this.add(implications[at]);
      if (rules.conjunctions) this.applyConjunctions(concept, rules.conjunctions);
      if (rules.atLeast) this.applyDomains(rules.atLeast.role);
      if (this.closedCount === this.length && this.loops.length > 0) this.applyLoops();
    }
    return this.stamps[BOTTOM] !== this.stamp;
  }

  /** Goes back to an earlier length, at which the label was closed. */
  truncate(length: number): void {
    while (this.length > length) {
      const concept = this.pop();
      this.stamps[concept] = 0;
      if (this.length < this.closedCount && this.isPlain[concept] === 0)
        this.forget(this.rules.of(concept));
    }
    this.closedCount = length;
    this.loopedCount = this.withUniversals.length;
  }

  private note(concept: number, rules: ConceptRules): void {
    if (rules.universals) {
      this.withUniversals.push(rules);
      this.earlierVersions.push(this.version);
      this.version = ++this.versionCount;
    }
    if (rules.disjunctions) for (const each of rules.disjunctions) this.disjunctions.push(each);
    if (rules.atLeast) this.atLeasts.push(concept);
    else if (rules.atMost) this.atMosts.push(rules.atMost);
    else if (rules.concept.shape === 'nominal') this.nominals.push(concept);
    else if (rules.concept.shape === 'self') this.addLoop(rules.concept.role);
    else if (rules.concept.shape === 'noSelf') this.forbiddenLoops.push(rules.concept.role);
    else if (!rules.universals && !rules.disjunctions) this.isPlain[concept] = 1;
  }

  private addLoop(role: number): void {
    this.loops.push(role, inverse(role));
    this.loopedCount = 0;
  }

  /** Automata add concepts as they are built. */
  private makeRoom(): void {
    this.stamps = grown(this.stamps, this.rules.concepts.table.length);
    this.isPlain = grown(this.isPlain, this.stamps.length);
  }

  private forget(rules: ConceptRules): void {
    if (rules.universals) {
      this.withUniversals.pop();
      this.version = this.earlierVersions.pop()!;
    }
    if (rules.disjunctions) this.disjunctions.length -= rules.disjunctions.length;
    if (rules.atLeast) this.atLeasts.pop();
    else if (rules.atMost) this.atMosts.pop();
    else if (rules.concept.shape === 'nominal') this.nominals.pop();
    else if (rules.concept.shape === 'self') this.loops.length -= 2;
    else if (rules.concept.shape === 'noSelf') this.forbiddenLoops.pop();
  }

  /** A,  B ⟹ A ⊓ B.  It walks the shorter of A's partners and the label. */
  private applyConjunctions(concept: number, partners: readonly number[]): void {
    if (partners.length < 16 * this.closedCount) {
      const { stamp } = this;
      for (let at = 0; at < partners.length; at += 2) {
        if (this.stamps[partners[at]] === stamp) this.add(partners[at + 1]);
      }
      return;
    }
    const { conjunctionMarkers } = this.rules;
    for (let at = 0; at < this.closedCount; at++) {
      const other = this.items[at];
      const both = conjunctionMarkers.get(Math.min(concept, other), Math.max(concept, other));
      if (both !== ABSENT) this.add(both);
    }
  }

  /** ∃r.C ⟹ the domains of r */
  private applyDomains(role: number): void {
    const { rules } = this;
    const top = rules.of(rules.roleBox.isData(role) ? ANY_VALUE : TOP);
    const domains = rules.universalsAlong(top, inverse(role));
    for (let at = 0; at < domains.length; at++) this.add(domains[at].filler);
  }

  /** ∃r.Self,  ∀r.C ⟹ C */
  private applyLoops(): void {
    const { withUniversals, loops } = this;
    for (; this.loopedCount < withUniversals.length; this.loopedCount++) {
      for (let at = 0; at < loops.length; at++) {
        const universals = this.rules.universalsAlong(withUniversals[this.loopedCount], loops[at]);
        for (let each = 0; each < universals.length; each++) this.add(universals[each].filler);
      }
    }
  }
}
