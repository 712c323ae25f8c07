import { hasValue } from '../../owl/expressions';
import { INCLUSION_OF, isList } from '../../owl/lists';
import type { Axiom, Construct, Of, Operand, Term } from '../../owl/model';
import type { Terms } from '../../owl/terms';
import { pairsOf } from '../../runtime/grouping';
import { Part, type Polarity } from './part';

/** One of the things that an axiom says, such as one direction of an equivalence. */
export interface Claim {
  isCut: boolean;
  /** The positions of the axiom's operands that it speaks of. */
  readonly positions: readonly number[];
  /** Those of them that can be weakened. */
  readonly parts: ReadonlyMap<number, Part>;
  /** What may be cut while the claim stays. */
  readonly inner: readonly Part[];
  weakened(): Axiom;
}

/** More operands than this stay one claim, as their pairs are too many to try. */
export const MAX_PAIRED = 32;

/** The positions of the operands of which the axiom relates each two. */
export function pairedIn(axiom: Axiom): number[] {
  const positions = [...axiom.args.keys()];
  return axiom.kind === 'DisjointUnion' ? positions.slice(1) : isList(axiom) ? positions : [];
}

/** Together they say what the axiom does, but of its paired operands only for those given. */
export function claimsOf(terms: Terms, axiom: Axiom, paired: readonly number[]): Claim[] {
  return new Claims(terms, axiom).of(paired);
}

class Claims {
  private readonly args: readonly Term[];

  constructor(
    private readonly terms: Terms,
    private readonly axiom: Axiom,
  ) {
    this.args = axiom.args;
  }

  of(paired: readonly number[]): Claim[] {
    const { axiom } = this;
    const positions = [...axiom.args.keys()];
    const directed = INCLUSION_OF[axiom.kind];
    if (directed && paired.length <= MAX_PAIRED) {
      const polarities: Polarity[] = directed === 'SubClassOf' ? [-1, 1] : [];
      return [...pairsOf(paired)]
        .flatMap((pair) => [pair, pair.toReversed()])
        .map((pair) => this.claim(directed, pair, polarities));
    }
    if (isList(axiom)) return this.pairs(axiom.kind, paired);
    switch (axiom.kind) {
      case 'DisjointUnion':
        return [
          this.cover(positions),
          ...positions.slice(1).map((at) => this.claim('SubClassOf', [at, 0], [-1])),
          ...this.pairs('DisjointClasses', paired),
        ];
      case 'InverseObjectProperties':
        return [this.inverse(axiom, 0, 1), this.inverse(axiom, 1, 0)];
      case 'ObjectPropertyAssertion':
      case 'DataPropertyAssertion':
        return [this.value(axiom)];
      case 'SubClassOf':
        return [this.claim(axiom.kind, positions, [-1, 1])];
      case 'ClassAssertion':
        return [this.claim(axiom.kind, positions, [1])];
      case 'HasKey':
        return [this.claim(axiom.kind, positions, [-1])];
      default:
        return [
          this.claim(axiom.kind, positions, /Domain|Range/.test(axiom.kind) ? [null, 1] : []),
        ];
    }
  }

  private pairs(kind: Construct, positions: readonly number[]): Claim[] {
    if (positions.length > MAX_PAIRED) return [this.claim(kind, positions, [])];
    const polarities: Polarity[] = kind === 'DisjointClasses' ? [-1, -1] : [];
    return [...pairsOf(positions)].map((pair) => this.claim(kind, pair, polarities));
  }

  private claim(
    kind: Construct,
    positions: readonly number[],
    polarities: readonly (Polarity | null)[],
    arrange = (operands: Term[]): Operand[] => operands,
  ): Claim {
    const { terms, args } = this;
    const parts = new Map<number, Part>();
    polarities.forEach((polarity, at) => {
      if (polarity) parts.set(positions[at], new Part(terms, args[positions[at]], polarity));
    });
    const operands = () => positions.map((at) => parts.get(at)?.weakened() ?? args[at]);
    return {
      isCut: false,
      positions,
      parts,
      inner: [...parts.values()],
      weakened: () => terms.makeUnchecked(kind, arrange(operands())) as Axiom,
    };
  }

  private cover(positions: readonly number[]): Claim {
    const polarities = positions.map((at) => (at === 0 ? null : 1));
    return this.claim('SubClassOf', positions, polarities, ([whole, ...parts]) => [
      whole,
      this.terms.makeUnchecked('ObjectUnionOf', parts),
    ]);
  }

  private inverse({ args }: Of<'InverseObjectProperties'>, sub: number, sup: number): Claim {
    const operands = [args[sub], this.terms.inverse(args[sup])];
    return this.claim('SubObjectPropertyOf', [sub, sup], [], () => operands);
  }

  /** It may be enough that there is a value. */
  private value(axiom: Of<'ObjectPropertyAssertion' | 'DataPropertyAssertion'>): Claim {
    const { terms } = this;
    const [property, source, value] = axiom.args;
    const type = new Part(terms, hasValue(terms, property, value), 1);
    return {
      isCut: false,
      positions: [0, 1, 2],
      parts: new Map([[2, type.operands.get(1)!]]),
      inner: [type],
      weakened: () =>
        type.isIntact
          ? axiom
          : (terms.makeUnchecked('ClassAssertion', [type.weakened(), source]) as Axiom),
    };
  }
}
