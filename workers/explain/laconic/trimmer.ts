import type { Axiom } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { claimsOf, MAX_PAIRED, pairedIn, type Claim } from './claims';
import type { Part } from './part';
import { usageOf, type Usage } from './usage';

/** A bound is raised by at most this much. */
const MAX_RAISE = 64;
/** A list of candidates is long from this length on. */
const LONG = 32;

export interface Trimmed {
  /** What is needed of an axiom: itself, or weaker ones that follow from it. */
  readonly parts: readonly Axiom[];
  /** Undefined if all of it is needed. */
  readonly usage: Usage | undefined;
}

/** It yields weaker axioms, and is told whether they suffice. If so, it goes on from them. */
export type Trimming<Result> = Generator<readonly Axiom[], Result, boolean | null>;

interface Cuttable {
  isCut: boolean;
}

/** Weakens one axiom, which is known to be needed. */
export class Trimmer {
  /** False if some part was kept only because it is unknown whether it is needed. */
  isSure = true;
  /** The paired ones. They are cut first, as their pairs may be too many to list. */
  private readonly operands: (Cuttable & { readonly at: number })[];
  private claims: Claim[] | undefined;

  constructor(
    private readonly terms: Terms,
    private readonly axiom: Axiom,
  ) {
    this.operands = pairedIn(axiom).map((at) => ({ at, isCut: false }));
  }

  *trim(): Trimming<Trimmed> {
    const { terms, axiom, operands } = this;
    if (operands.length > 2) yield* this.cutAmong(operands);
    if (this.positions().length > MAX_PAIRED) this.isSure = false;
    const all = (this.claims = claimsOf(terms, axiom, this.positions()));
    if (all.length > 1) yield* this.cutAmong(all);
    const claims = all.filter(({ isCut }) => !isCut);
    const pending = claims.flatMap(({ inner }) => inner);
    for (const part of pending) {
      if (part.count !== undefined) yield* this.loosen(part, part.count);
      yield* this.cutAmong(part.children.filter(({ isCuttable }) => isCuttable));
      for (const child of part.children) if (!child.isCut) pending.push(child);
    }

    const isIntact = ({ isCut, inner }: Claim) => !isCut && inner.every((part) => part.isIntact);
    const parts = all.every(isIntact) ? this.narrowed() : this.weakened();
    if (parts[0] === axiom) return { parts, usage: undefined };
    const isOneWay =
      /^(Equivalent|Inverse)/.test(axiom.kind) && claims.length === 1 && all.length > 1;
    return { parts, usage: usageOf(axiom.args.length, claims, isOneWay) };
  }

  private positions(): number[] {
    return this.operands.filter(({ isCut }) => !isCut).map(({ at }) => at);
  }

  /** The axiom without the pairs of the operands that are cut. */
  private narrowed(): Axiom[] {
    const { terms, axiom } = this;
    const kept = this.positions().map((at) => axiom.args[at]);
    if (kept.length === this.operands.length) return [axiom];
    const relating = (kind: Axiom['kind']) =>
      kept.length < 2 ? [] : [terms.makeUnchecked(kind, kept) as Axiom];
    if (axiom.kind !== 'DisjointUnion') return relating(axiom.kind);
    const [whole, ...members] = axiom.args;
    const union = terms.make('EquivalentClasses', [whole, terms.make('ObjectUnionOf', members)]);
    return [union, ...relating('DisjointClasses')];
  }

  private weakened(): Axiom[] {
    if (!this.claims) return this.narrowed();
    return this.claims.filter(({ isCut }) => !isCut).map((claim) => claim.weakened());
  }

  private *stillSuffices(): Trimming<boolean> {
    const holds = yield this.weakened();
    this.isSure &&= holds !== null;
    return holds === true;
  }

  /**
   * Cuts by halves, as a long list has few members that matter. Long halves take turns, so that
   * the idle ones are gone before the others are searched, and the tests get ever smaller.
   */
  private *cutAmong(candidates: readonly Cuttable[]): Trimming<void> {
    const pending = candidates.length > 0 ? [candidates] : [];
    for (const list of pending) {
      for (const each of list) each.isCut = true;
      if (yield* this.stillSuffices()) continue;
      for (const each of list) each.isCut = false;
      if (list.length === 1) continue;
      const middle = list.length >> 1;
      for (const half of [list.slice(middle), list.slice(0, middle)]) {
        if (half.length >= LONG) pending.push(half);
        else yield* this.cutAmong(half);
      }
    }
  }

  /** Moves a bound in strides that double while the query holds, and halve once it has failed. */
  private *loosen(part: Part, start: number): Trimming<void> {
    const reach = part.countStep < 0 ? start : MAX_RAISE;
    let [good, bad] = [0, reach + 1];
    while (bad - good > 1) {
      const distance = Math.min(2 * good + 1, (good + bad) >>> 1);
      part.count = start + distance * part.countStep;
      if (yield* this.stillSuffices()) good = distance;
      else bad = distance;
    }
    part.count = start + good * part.countStep;
    if (part.countStep > 0 && good === MAX_RAISE) this.isSure = false;
  }
}
