import {
  isCompound,
  type Compound,
  type Construct,
  type Operand,
  type Term,
} from '../../owl/model';
import type { Terms } from '../../owl/terms';

/** An axiom gets weaker when a positive part of it grows, or a negative part shrinks. */
export type Polarity = 1 | -1;

const opposite = (polarity: Polarity): Polarity => (polarity === 1 ? -1 : 1);

/** One occurrence of an expression in an axiom, and how far it has been weakened. */
export class Part {
  isCut = false;
  /** Of a lower or upper bound. */
  count: number | undefined;
  /** By position in the term; only those that can be weakened. */
  readonly operands = new Map<number, Part>();
  /** An exact cardinality is a lower and an upper bound, which are weakened apart. */
  readonly bounds: Part[] = [];

  constructor(
    private readonly terms: Terms,
    readonly term: Term,
    private readonly polarity: Polarity,
    private readonly kind: Term['kind'] = term.kind,
  ) {
    if (isCompound(term)) this.divide(term);
  }

  get children(): Part[] {
    return [...this.bounds, ...this.operands.values()];
  }

  /** owl:Thing where more is weaker, for one, has nothing to lose. */
  get isCuttable(): boolean {
    return this.term !== this.extreme();
  }

  /** The way in which the count moves to weaken the axiom. */
  get countStep(): Polarity {
    return this.kind.includes('Min') ? opposite(this.polarity) : this.polarity;
  }

  get hasOtherCount(): boolean {
    return this.count !== undefined && this.count !== (this.term as Compound).args[0];
  }

  get isIntact(): boolean {
    return !this.isCut && !this.hasOtherCount && this.children.every((part) => part.isIntact);
  }

  weakened(): Term {
    if (this.isCut) return this.extreme();
    if (!isCompound(this.term)) return this.term;
    if (this.bounds.length > 0) {
      return this.isIntact ? this.term : this.joined('ObjectIntersectionOf', this.bounds);
    }
    return this.rebuilt(this.term);
  }

  private divide({ args }: Compound): void {
    const { terms, kind, polarity } = this;
    const add = (at: number, sign = polarity) =>
      this.operands.set(at, new Part(terms, args[at] as Term, sign));
    const addFrom = (start: number) => {
      for (let at = start; at < args.length; at++) add(at);
    };
    if (/(Intersection|Union)Of$/.test(kind)) addFrom(0);
    else if (kind.endsWith('ComplementOf')) add(0, opposite(polarity));
    else if (kind.endsWith('ValuesFrom')) add(1);
    else if (kind.endsWith('OneOf') && polarity < 0) addFrom(0);
    else if ((kind.endsWith('HasValue') || kind === 'DatatypeRestriction') && polarity > 0) {
      addFrom(1);
    } else if (kind.includes('Exact')) {
      for (const bound of ['Min', 'Max']) {
        const half = kind.replace('Exact', bound) as Construct;
        this.bounds.push(new Part(terms, this.term, polarity, half));
      }
    } else if (kind.endsWith('Cardinality')) {
      this.count = args[0] as number;
      add(2, kind.includes('Min') ? polarity : opposite(polarity));
    }
  }

  private rebuilt(term: Compound): Term {
    const { terms, operands } = this;
    const kind = this.kind as Construct;
    const args: readonly Operand[] = term.args;
    if (/(Intersection|Union)Of$/.test(kind)) return this.joined(kind, this.children);
    if (kind.endsWith('HasValue') && operands.get(1)?.isCut) {
      return kind === 'DataHasValue'
        ? terms.makeUnchecked('DataSomeValuesFrom', [args[0], terms.anyLiteral])
        : terms.makeUnchecked('ObjectSomeValuesFrom', [args[0], terms.thing]);
    }
    if (kind.endsWith('OneOf') || kind === 'DatatypeRestriction') {
      const kept = args.filter((_, at) => !operands.get(at)?.isCut);
      if (kept.length === 0) return this.extreme();
      const isBare = kind === 'DatatypeRestriction' && kept.length === 1;
      return isBare ? (kept[0] as Term) : terms.makeUnchecked(kind, kept);
    }
    const weakened = args.map((operand, at) => operands.get(at)?.weakened() ?? operand);
    if (this.count !== undefined) weakened[0] = this.count;
    return terms.makeUnchecked(kind, weakened);
  }

  private joined(kind: Construct, parts: readonly Part[]): Term {
    const cutIsNeutral = kind.includes('Intersection') === this.polarity > 0;
    const kept = parts.filter((part) => !part.isCut);
    if (kept.length < (cutIsNeutral ? 1 : parts.length)) return this.extreme();
    const operands = kept.map((part) => part.weakened());
    if (operands.length === 1 && parts.length > 1) return operands[0];
    return this.terms.makeUnchecked(kind, operands);
  }

  /** What stands in the place of a part that is cut. */
  private extreme(): Term {
    const { terms, polarity } = this;
    if (!/^(Datatype|Data\w+Of$)/.test(this.kind))
      return polarity > 0 ? terms.thing : terms.nothing;
    return polarity > 0 ? terms.anyLiteral : terms.make('DataComplementOf', [terms.anyLiteral]);
  }
}
